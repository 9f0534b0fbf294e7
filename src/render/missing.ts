// What stands for a value that the data lacks.
import { withFacts } from "../base/facts";
import { suggest } from "../base/suggest";
import { shellDefaultIn } from "../formats/slips";
import { refuseNullItem } from "../formats/strict";
import { includedKey, type PlaceholderNode } from "../parse/nodes";
import { HTML_ADVICE } from "../parse/states/cursor";
import { describeMissing, missingValue } from "../resolve/missing-value";
import type { BoundPath, PathReader } from "../resolve/resolve";
import { pad } from "./pad";
import { emitText } from "./parts";
import type { Field, Lookup, Placeholder, Run, Writing } from "./types";

export function toPlaceholder({ path, format, start, end }: PlaceholderNode): Placeholder {
  return { path, format, start, end };
}

/** The likely slip. */
function hintFor({ node, around }: Lookup, run: Run): string {
  const { fields, templates = {}, open, syntax } = run.settings;
  const slip = !syntax && run.settings.rows.slipInPath?.(node, run.settings);
  if (slip) return `. ${slip.message}`;
  const forShell = !syntax && shellDefaultIn(node.format ?? "", run.settings);
  if (forShell) return `. Its format ${forShell.reason}`;
  // The data's other keys may be secret.
  if (fields) return "";
  const key = includedKey(node);
  if (key !== undefined) {
    return `, and no message or template to include${suggest(key, Object.keys(templates))}`;
  }
  const isMarkup = open === "<" && run.source.includes("</");
  return describeMissing(node, around, run) + (isMarkup ? HTML_ADVICE : "");
}

/** The value that a function as `onMissing` gives. */
export function askOnMissing(node: PlaceholderNode, { settings: { onMissing } }: Run): unknown {
  return typeof onMissing === "function" ? onMissing(toPlaceholder(node)) : undefined;
}

/** `$today` and `$now` are the clock's only where nothing else has them. Under `"keep"` they stay missing. */
export function withClock(read: PathReader): PathReader {
  const orClock = (run: Run, path: BoundPath): unknown => {
    const { onMissing, rows, lacks } = run.settings;
    const found = read(run, path);
    if (found !== undefined || onMissing === "keep") return found;
    return (
      askOnMissing(path.node, run) ?? (rows.readClock ?? lacks("dates", path.node.path))(path, run)
    );
  };
  return Object.assign(orClock, read);
}

/** As `askOnMissing`, but with no value this throws. */
export function standInFor(lookup: Lookup, run: Run): unknown {
  const value = askOnMissing(lookup.node, run);
  if (value !== undefined) return value;
  const { path } = lookup.node;
  throw withFacts(missingValue(path, hintFor(lookup, run)), { about: { id: "no-value", path } });
}

export function writeAsWritten({ start, end }: PlaceholderNode, run: Run): string {
  return emitText(run, run.source.slice(start, end));
}

function writeAbsent(field: Field, { write, takesMissing }: Writing, run: Run): string {
  if (takesMissing) return write(undefined, run, field);
  const { node } = field;
  const { onMissing, rows, syntax, lacks } = run.settings;
  if (onMissing === "keep") return writeAsWritten(node, run);
  if (onMissing === "empty") {
    return node.block ? pad(node, run, () => "") : write(undefined, run, field);
  }
  const isInclude = includedKey(node) !== undefined && !syntax && !node.nesting;
  if (isInclude && !rows.bindInclude && onMissing === "throw") lacks("logic", node.path);
  return write(standInFor(field, run), run, field);
}

/** Under `strict`. Where a missing value is meant to write nothing, so may null. */
export function refuseNull({ path, scope, keys, block }: PlaceholderNode, { settings }: Run): void {
  if (settings.onMissing === "empty") return;
  // The items of a list with no `each` go by the list's path.
  if (scope === "current" && !keys.length && path !== ".") refuseNullItem({ path });
  const remedy = settings.syntax
    ? "give it a value in the data"
    : (NULL_REMEDIES[block?.kind ?? "value"] ?? "put the block inside an if on it");
  throw missingValue(path, `: it is null; ${remedy}`);
}

const NULL_REMEDIES: Readonly<Record<string, string>> = {
  value: 'say what to write with or(…), or with or("") for nothing',
  select: "add a branch null[…]",
  list: "add a branch empty[…]",
};

/** Writes what a reader found, which may be nothing. */
export function writeFound(field: Field, writing: Writing, value: unknown, run: Run): string {
  if (value === undefined) return writeAbsent(field, writing, run);
  if (value === null && run.settings.strict && !writing.takesMissing && !writing.takesNull) {
    refuseNull(field.node, run);
  }
  return writing.write(value, run, field);
}
