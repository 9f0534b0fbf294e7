// Core's own formatting, which prints values and refuses every format.
import { missingFeature } from "../missing-feature";
import { isDate, isObject } from "../resolve/kinds";
import { formatSymbol } from "../resolve/symbols";
import { showExactly } from "../values/decimal";
import { readValue } from "../values/read-value";
import { isTrusted } from "../values/trusted";
import type { FormatRun, Formatting } from "./context";
import { featureOfFormatter, featureOfValue } from "./features";
import { joinItems, printPlain } from "./print";

function refuseFormat(value: unknown, format: string): never {
  const [word = ""] = /\w+/.exec(format) ?? [];
  const named = word === "default" ? "text" : word === "if" ? "logic" : featureOfFormatter(word);
  return missingFeature(named ?? featureOfValue(readValue(value)), format);
}

function unwrap(value: unknown): unknown {
  return isObject(value) && formatSymbol in value ? missingFeature("text", "formatSymbol") : value;
}

function print(value: unknown, run: FormatRun, depth: number = 1): string {
  const plain = readValue(unwrap(value));
  if (isDate(plain)) missingFeature("dates", "G");
  return isObject(plain)
    ? joinItems(plain, run, depth, (item) => print(item, run, depth + 1))
    : printPlain(value, plain, run.settings.locale);
}

export const plainFormatting: Formatting = {
  format: (value, { format }, run) =>
    format ? refuseFormat(value, format) : isTrusted(value) ? value : print(value, run),
  hasDefault: ({ format }) => format.includes("default("),
  show: (value, { format }, { settings }) =>
    format ? refuseFormat(value, format) : showExactly(value, settings.limits),
  unwrap,
  print,
};
