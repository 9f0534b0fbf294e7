// One value's way to the output: format, align, escape.
import { LEAST_GROUPED } from "../formats/bind-format";
import type { Format } from "../formats/context";
import type { PlaceholderNode } from "../parse/nodes";
import type { Trusted } from "../values/trusted";
import { isForPeople, showsAsItIs, withNumbers } from "./described-numbers";
import { escapeValue, isolated } from "./escapes";
import type { Field, Run, Site, Writing } from "./types";

export function align(text: string, alignment: number): string {
  if (!alignment) return text;
  return alignment < 0 ? text.padEnd(-alignment) : text.padStart(alignment);
}

/** Sends a value's text out: aligned, escaped, isolated, and as a part. */
export function emitValue(
  node: PlaceholderNode,
  value: unknown,
  shown: string | Trusted,
  run: Run,
): string {
  const { escape, isolate } = run.settings;
  const isTrusted = typeof shown !== "string";
  const aligned = align(isTrusted ? shown.toString() : shown, node.alignment);
  const safe = escape === undefined || isTrusted ? aligned : escapeValue(aligned, value, escape);
  const text = isolate ? isolated(safe, value, escape) : safe;
  run.growth += text.length - aligned.length;
  run.parts?.all.push({ type: "value", path: node.path, format: node.format, value, text });
  return text;
}

export function showValue(format: Format, value: unknown, run: Run): string | Trusted {
  return run.parts ? run.parts.show(format, value, run) : format.write(value, run);
}

function writeValue(value: unknown, run: Run, { node, format }: Field): string {
  run.path = node.path;
  if (!run.isDirect || node.alignment) {
    return emitValue(node, value, showValue(format, value, run), run);
  }
  const shown = format.write(value, run);
  return typeof shown === "string" ? shown : shown.toString();
}

const PLAIN: Writing = { write: writeValue, takesMissing: false, plainBelow: Infinity };
const COUNT: Writing = { write: writeValue, takesMissing: false, plainBelow: LEAST_GROUPED };
const REQUIRED: Writing = { write: writeValue, takesMissing: false };
const WRITES_NULL: Writing = { write: writeValue, takesMissing: false, takesNull: true };
const OPTIONAL: Writing = { write: writeValue, takesMissing: true };

function writeDescribed(value: unknown, run: Run, field: Field): string {
  if (!run.holdsNumbers || !isForPeople(run)) return writeValue(value, run, field);
  run.path = field.node.path;
  return emitValue(field.node, value, showValue(field.format, withNumbers(value), run), run);
}

export function bindValue({ node, format, binder: { rules } }: Site): Writing {
  const { hasDefault = false } = format.chain;
  if (rules.described && format.bare !== "count" && showsAsItIs(format.chain, rules)) {
    return { write: writeDescribed, takesMissing: hasDefault };
  }
  if (format.bare === "value" && !node.alignment) return PLAIN;
  if (format.bare === "count" && !node.alignment) return COUNT;
  if (hasDefault) return OPTIONAL;
  return format.chain.keepsKinds ? WRITES_NULL : REQUIRED;
}
