// A database gives a described number as text, such as `1.500`, which a German would read as 1500.
import { isForHtml } from "../formats/encodings";
import { rowOf, type Chain } from "../formats/step";
import { ExactNumber } from "../values/arithmetic";
import { isNumeric } from "../values/decimal";
import type { BindRules, Run } from "./types";

export function withNumbers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withNumbers);
  return typeof value === "string" && isNumeric(value) ? new ExactNumber(value) : value;
}

/** Whether a format shows a value's own text, at most padded or in another order. */
export function showsAsItIs({ steps }: Chain, { hasCustomFormat }: BindRules): boolean {
  const rows = steps.map(rowOf);
  return (
    !hasCustomFormat &&
    rows.every((row) => row?.takes === "list" || row?.effect === "keeps" || row?.effect === "pads")
  );
}

/** A program's text keeps the dot. */
export function isForPeople({ settings: { escape = "html" } }: Run): boolean {
  return isForHtml(escape);
}
