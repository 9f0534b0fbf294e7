// Formatters that hand the work to Intl. As with .NET formats, text of another kind passes through.
import { invalidFormat, invalidValue, spendSteps, type FormatContext, type Job } from "../context";
import { toMoment } from "../date/moment";
import { intl } from "../intl";
import { isNumeric } from "../number/decimal";
import { isObject } from "../../resolve/kinds";
import type { BuiltIn } from "./built-in";

/** Latin digits and the Gregorian calendar, unless the tag asks otherwise. */
function systems(locale: string): { numberingSystem?: string; calendar?: string } {
  return {
    ...(!locale.includes("-nu-") && { numberingSystem: "latn" }),
    ...(!locale.includes("-ca-") && { calendar: "gregory" }),
  };
}

function passText(value: unknown, expected: string): string {
  return typeof value === "string" ? value : invalidValue(expected, value);
}

// A call to Intl costs about this many list items.
const STEPS_PER_CALL = 20;

/** Intl refuses an unknown currency, unit or style by throwing. */
function askIntl({ args }: FormatContext, job: Job, ask: () => string): string {
  spendSteps(job, STEPS_PER_CALL);
  try {
    return ask();
  } catch (cause) {
    return invalidFormat(args.join(), "is refused by Intl", { cause });
  }
}

function numeric(write: (value: number, context: FormatContext) => string): BuiltIn {
  return (value, context, job) => {
    const plain = isObject(value) ? context.format(value) : value;
    return isNumeric(plain)
      ? askIntl(context, job, () => write(plain as number, context))
      : passText(value, "a number");
  };
}

function styled(options: (first?: string, second?: string) => object): BuiltIn {
  return numeric((value, { locale, args }) =>
    intl(Intl.NumberFormat, locale, { ...systems(locale), ...options(...args) }).format(value),
  );
}

export const currency: BuiltIn = /* @__PURE__ */ styled((code, currencyDisplay) => ({
  style: "currency",
  currency: code,
  currencyDisplay,
}));

export const compact: BuiltIn = /* @__PURE__ */ styled((compactDisplay) => ({
  notation: "compact",
  compactDisplay,
}));

export const unit: BuiltIn = /* @__PURE__ */ styled((name, unitDisplay) => ({
  style: "unit",
  unit: name,
  unitDisplay,
}));

export const relative: BuiltIn = /* @__PURE__ */ numeric((value, { locale, args }) => {
  const [name, words = "auto"] = args;
  const options = { ...systems(locale), numeric: words as "auto" };
  return intl(Intl.RelativeTimeFormat, locale, options).format(Number(value), name as "day");
});

export function dated(option: "dateStyle" | "timeStyle", usual: string): BuiltIn {
  return (value, context, job) => {
    const { locale, timeZone, args } = context;
    const moment = toMoment(value);
    if (!moment) return passText(value, "a date");
    const options = {
      ...systems(locale),
      [option]: args[0] ?? usual,
      timeZone: moment.isWall ? "UTC" : timeZone,
    };
    return askIntl(context, job, () =>
      intl(Intl.DateTimeFormat, locale, options).format(moment.time),
    ).replaceAll("\u202f", " ");
  };
}
