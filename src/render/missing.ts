// What stands for a value that the data lacks.
import { HTML_ADVICE } from "../parse/cursor";
import { includedKey, type PlaceholderNode } from "../parse/nodes";
import { slipInPath } from "../parse/path-slips";
import { describeMissing, missingValue } from "../resolve/missing-value";
import { suggest } from "../suggest";
import { pad } from "./pad";
import { emitText } from "./parts";
import type { Field, Lookup, Placeholder, Run, Writing } from "./types";

export function toPlaceholder({ path, format, start, end }: PlaceholderNode): Placeholder {
  return { path, format, start, end };
}

/** The likely slip. */
function hintFor({ node, around }: Lookup, run: Run): string {
  const { fields, templates = {}, open } = run.settings;
  const slip = !run.settings.syntax && slipInPath(node, run.settings);
  if (slip) return `. ${slip.message}`;
  // The data's other keys may be secret.
  if (fields) return "";
  const key = includedKey(node);
  if (key !== undefined) {
    return `, and no message or template to include${suggest(key, Object.keys(templates))}`;
  }
  const isMarkup = open === "<" && run.source.includes("</");
  return describeMissing(node, around, run) + (isMarkup ? HTML_ADVICE : "");
}

/** The value that a function as `onMissing` gives. Without one, this throws. */
export function standInFor(lookup: Lookup, run: Run): unknown {
  const { onMissing } = run.settings;
  const value = typeof onMissing === "function" ? onMissing(toPlaceholder(lookup.node)) : undefined;
  if (value === undefined) throw missingValue(lookup.node.path, hintFor(lookup, run));
  return value;
}

export function writeAsWritten({ start, end }: PlaceholderNode, run: Run): string {
  return emitText(run, run.source.slice(start, end));
}

export function writeAbsent(field: Field, { write, takesMissing }: Writing, run: Run): string {
  if (takesMissing) return write(undefined, run, field);
  const { node } = field;
  const { onMissing, rows, syntax, lacks } = run.settings;
  if (onMissing === "keep") return writeAsWritten(node, run);
  if (onMissing === "empty") {
    return node.block ? pad(node, run, () => "") : write(undefined, run, field);
  }
  const isInclude = includedKey(node) !== undefined && !syntax;
  if (isInclude && !rows.bindInclude && onMissing === "throw") lacks("logic", node.path);
  return write(standInFor(field, run), run, field);
}

/** Writes what a reader found, which may be nothing. */
export function writeFound(field: Field, writing: Writing, value: unknown, run: Run): string {
  return value === undefined ? writeAbsent(field, writing, run) : writing.write(value, run, field);
}
