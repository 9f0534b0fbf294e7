// What the option `strict` refuses of a value and its format.
import { quote, ValueFormatError } from "../base/errors";
import { isCollection, isObject, isUsersKey, tagOf } from "../resolve/kinds";
import { missingValue } from "../resolve/missing-value";
import { isTimestamp, TIME_REMEDY } from "../values/date-time";
import { toNumeric } from "../values/decimal";
import { invalidValue, refuseValue } from "../values/value-errors";
import { invalidFormat, type FormatRun, type StepRun } from "./context";
import type { Takes } from "./formatters/table";
import type { Pattern } from "./pattern";
import { describeMiscased } from "./slips";

export const CONVERT_IT = "; convert it in the data";

/** Whether a value that its format cannot read is an error. A handler that takes the format has heeded it already. */
export function mustRead({
  settings,
  hasStandIn,
  data,
}: Pick<StepRun, "settings" | "hasStandIn" | "data">): boolean {
  return !!settings.strict && !hasStandIn && !(typeof data === "function" && data.length > 1);
}

/** What a pattern is for, in words; empty where it is for no kind of value. */
export function expectedBy({ text, showsNumber, showsDate, showsDuration }: Pattern): string {
  const kinds = [showsNumber && "a number", showsDate && "a date", showsDuration && "a duration"];
  const named = kinds.filter(Boolean).join(" or ");
  return named && `${named} for ${quote(text)}`;
}

/** For a value that would go past a .NET pattern unchanged. */
export function refuseUnread(value: unknown, pattern: Pattern, { settings }: FormatRun): never {
  const { text } = pattern;
  const slip = describeMiscased(pattern, settings);
  if (slip) throw new ValueFormatError("unknown-format", `Format ${quote(text)} ${slip}`);
  const expected =
    expectedBy(pattern) || invalidFormat(text, "does nothing to this value; drop it");
  return invalidValue(expected, value, CONVERT_IT);
}

/** Whether it is a count of seconds or milliseconds, where a date or a duration is wanted. */
export function lacksUnit(value: unknown, takes: Takes): boolean {
  return takes !== "number" && isTimestamp(value);
}

export function refuseKind(value: unknown, takes: Takes): never {
  return invalidValue(`a ${takes}`, value, lacksUnit(value, takes) ? TIME_REMEDY : CONVERT_IT);
}

/** Alone, these letters are also a date's, and would only print the digits. */
export function refuseTimestamp(plain: unknown, { text }: Pick<Pattern, "text">): void {
  if (!/^[dgr]$/i.test(text) || !isTimestamp(`${toNumeric(plain)}`)) return;
  refuseValue(
    `This number may be a timestamp, and its format would print its digits${TIME_REMEDY}; for the digits, drop the format`,
  );
}

/** NaN is what a failed conversion leaves. */
export function refuseNaN(value: unknown): void {
  if (Number.isNaN(value)) invalidValue("a number", value, CONVERT_IT);
}

/** For an item of a list that is printed whole. */
export function refuseNullItem({ path = "." }: Pick<FormatRun, "path">): never {
  throw missingValue(path, ": one of its items is null; write a list whose each[…] has or(…)");
}

/** For each item that a formatter meets. `known` is what it has been read as. */
export function vetItem(
  takes: Takes,
  item: unknown,
  known: unknown,
  run: StepRun & Pick<FormatRun, "path">,
): void {
  if (isCollection(item)) return;
  if (item === null || item === undefined) refuseNullItem(run);
  refuseNaN(known);
  if (known === undefined && mustRead(run)) refuseKind(item, takes);
}

// Of dayjs, moment, Luxon and Firestore, and of their durations.
const TIME_METHODS = ["toDate", "toJSDate", "toISO", "toISOString"];

/** Whether it is a date library's date or duration, as far as shows without reading it. */
export function isLibraryTime(value: unknown): boolean {
  return (
    isObject(value) &&
    (tagOf(value).startsWith("Temporal.") ||
      TIME_METHODS.some((name) => name in value && isUsersKey(value, name)))
  );
}

/** With no format, these print their own `toString`, which heeds neither locale nor zone. */
export function refuseBareTime(value: unknown): void {
  if (!isLibraryTime(value)) return;
  refuseValue(
    "A date library's value would print its own toString; give it a format, such as g or yyyy-MM-dd, or words for a duration",
  );
}
