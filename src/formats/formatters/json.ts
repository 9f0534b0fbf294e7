// A value as JSON, in no locale.
import { checkLimit } from "../../base/limits";
import { isCollection, isObject } from "../../resolve/kinds";
import { asDateTime } from "../../values/date-time";
import { toDecimal, toNumeral } from "../../values/decimal";
import { toIsoText } from "../../values/iso-text";
import { isNumber, readValue } from "../../values/read-value";
import { trusted } from "../../values/trusted";
import { invalidValue } from "../../values/value-errors";
import { spendSteps, type StepRun } from "../context";
import { readFinite } from "./each-value";
import type { BuiltInFor } from "./types";

function toJson(value: unknown, run: StepRun, depth: number): string {
  const { limits } = run.settings;
  spendSteps(run, 1);
  if (isCollection(value)) {
    checkLimit(limits, "nesting", depth);
    let length = 0;
    const items = Array.from(value, (item) => {
      const text = toJson(item, run, depth + 1);
      checkLimit(limits, "output", (length += text.length));
      return text;
    });
    return `[${items.join()}]`;
  }
  if (isNumber(value) || Number.isNaN(readValue(value))) {
    const number = readFinite(value, "json", run);
    return typeof number === "string" ? toNumeral(toDecimal(number, limits)) : `${number}`;
  }
  const date = isObject(value) && asDateTime(value);
  const plain = date ? toIsoText(date) : readValue(value);
  // A template must not discover an object's keys.
  if (plain === undefined) {
    invalidValue("a value with a text for json", value, "; write each of its fields");
  }
  return JSON.stringify(plain);
}

/** Only the escape `json` is done by this. Any other still has its work to do. */
export const json: BuiltInFor<"json"> = (_, run) => (value) => {
  const text = toJson(value, run, 1);
  return run.settings.escape === "json" ? trusted(text) : text;
};
