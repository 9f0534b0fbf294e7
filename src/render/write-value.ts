// One value's way to the output: format, align, escape.
import { numberIn } from "../formats/context";
import { printCount } from "../formats/plain-number";
import { isObject, isPlainInteger } from "../resolve/kinds";
import type { Trusted } from "../values/trusted";
import { isNoTextError } from "../values/value-errors";
import { escapeValue, surround } from "./escapes";
import type { Field } from "./field";
import { NO_TEXT_MARK, type Run } from "./run";

export function align(text: string, alignment: number): string {
  return alignment < 0 ? text.padEnd(-alignment) : text.padStart(alignment);
}

/** The text before alignment and escaping. */
export function showValue(field: Field, value: unknown, run: Run): string | Trusted {
  const { formatting } = run.settings;
  if (field.isCount) {
    const number = numberIn(value, run);
    return number === undefined ? formatting.print(value, run) : printCount(number, run.settings);
  }
  try {
    return formatting.format(value ?? null, field, run);
  } catch (error) {
    // A part can carry an element or a buffer, which has a value and no text.
    if (!run.parts || field.format || !isObject(value) || !isNoTextError(error)) throw error;
    run.parts.push(NO_TEXT_MARK);
    return "";
  }
}

/** `shown` is the value's text, where the caller has made it. */
export function writeValue(
  field: Field,
  value: unknown,
  run: Run,
  shown: string | Trusted = showValue(field, value, run),
): string {
  const { node } = field;
  const { escape, isolate } = run.settings;

  let text = typeof shown === "string" ? shown : shown.toString();
  if (node.alignment) text = align(text, node.alignment);
  run.growth -= text.length;
  if (escape && typeof shown === "string") text = escapeValue(text, value, escape);
  if (isolate && text && typeof value === "string") {
    text = surround("\u2068", text, "\u2069", escape);
  }
  run.growth += text.length;
  run.parts?.push({ type: "value", path: node.path, format: node.format, value, text });
  return text;
}

/** For `<Name>`, where most values are their own text. Skipping the chain for them halves a flat template's time. */
export function writeUnformatted(field: Field, value: unknown, run: Run): string {
  if (run.isDirect) {
    if (typeof value === "string") return value;
    if (isPlainInteger(value)) return `${value}`;
  }
  return writeValue(field, value, run);
}

/** For `<.>` in a plural. No locale groups three digits. */
export function writeCount(field: Field, value: unknown, run: Run): string {
  const isShort = run.isDirect && isPlainInteger(value) && value < 1000;
  return isShort ? `${value}` : writeValue(field, value, run);
}
