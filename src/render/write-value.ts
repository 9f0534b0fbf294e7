// One value's way to the output: format, align, escape.
import type { FormatWithError } from "../errors";
import { applyChain, splitChain, type Chain } from "../formats/chain";
import type { FormatSettings } from "../formats/context";
import { formatValue } from "../formats/format-value";
import { fractionDigits, isNumeric, toDecimal } from "../formats/number/decimal";
import { patternOf } from "../formats/pattern";
import type { Trusted } from "../formats/trusted";
import { isObject } from "../resolve/kinds";
import type { Field } from "./program";
import type { Run } from "./run";

export function chainOf(field: Field, settings: FormatSettings): Chain {
  if (field.chain?.formatterNames !== settings.formatterNames) {
    field.chain = splitChain(field.format, settings);
  }
  return field.chain;
}

export function align(text: string, alignment: number): string {
  return alignment < 0 ? text.padEnd(-alignment) : text.padStart(alignment);
}

/** With the locale's grouping and all of its own decimals. */
function writeCount(value: unknown, run: Run): string {
  const numeral = isNumeric(value) ? value : formatValue(value, undefined, run);
  const places = Number.isInteger(numeral)
    ? 0
    : fractionDigits(toDecimal(numeral, run.settings.limits)).length;
  return formatValue(numeral, patternOf(places ? `N${places}` : "N0"), run);
}

/** The text before alignment and escaping. */
export function showValue(field: Field, value: unknown, run: Run): string | Trusted {
  if (field.isCount) return writeCount(value, run);
  try {
    return applyChain(value ?? null, chainOf(field, run.settings), run);
  } catch (error) {
    // A part can carry an element or a buffer, which has a value and no text.
    const hasNoText = (error as FormatWithError | undefined)?.code === "unprintable-value";
    if (hasNoText && run.parts && !field.format && isObject(value)) return "";
    throw error;
  }
}

export function writeValue(field: Field, value: unknown, run: Run): string {
  const { node, alignment } = field;
  const { escape } = run.settings;
  const shown = showValue(field, value, run);
  let text = typeof shown === "string" ? shown : shown.toString();
  if (alignment) text = align(text, alignment);
  if (escape && typeof shown === "string") {
    run.growth -= text.length;
    text = escape(text, value);
    run.growth += text.length;
  }
  run.parts?.push({ type: "value", path: node.path, format: node.format, value, text });
  return text;
}
