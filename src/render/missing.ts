// What stands for a value that the data lacks.
import { withFacts } from "../base/facts";
import { refuseNullItem } from "../formats/strict";
import { includedKey, type PlaceholderNode } from "../parse/nodes";
import { missingValue } from "../resolve/missing-value";
import type { BoundPath, PathReader } from "../resolve/resolve";
import { pad } from "./pad";
import { emitText } from "./parts";
import type { Field, Lookup, Placeholder, Run, Writing } from "./types";

export function toPlaceholder({ path, format, start, end }: PlaceholderNode): Placeholder {
  return { path, format, start, end };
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
  throw withFacts(
    missingValue(path, run.settings.rows.guesses?.hintForMissing(lookup, run) ?? ""),
    { about: { id: "no-value", path } },
  );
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
export function refuseNull(node: PlaceholderNode, { settings }: Run): void {
  const { path, scope, keys } = node;
  if (settings.onMissing === "empty") return;
  // The items of a list with no `each` go by the list's path.
  if (scope === "current" && !keys.length && path !== ".") refuseNullItem({ path });
  throw missingValue(
    path,
    `: it is null${settings.rows.guesses?.remedyForNull(node, settings) ?? ""}`,
  );
}

/** Writes what a reader found, which may be nothing. */
export function writeFound(field: Field, writing: Writing, value: unknown, run: Run): string {
  if (value === undefined) return writeAbsent(field, writing, run);
  if (value === null && run.settings.strict && !writing.takesMissing && !writing.takesNull) {
    refuseNull(field.node, run);
  }
  return writing.write(value, run, field);
}
