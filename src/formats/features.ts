// What core knows of each feature: its shape and its formatters' names, but none of its code.
import { missingFeature } from "../missing-feature";
import type { MemberReader } from "../resolve/step";
import type { Call } from "../syntax/scanner";
import { isNumeric, type Numeric, type Shown } from "../values/decimal";
import type { Duration } from "../values/duration";
import type { Moment } from "../values/moment";
import { isGuid } from "../values/read-value";
import type { Feature, FeatureName, FormatContext, FormatRun, FormatSettings } from "./context";
import type { Pattern } from "./pattern";

/** A format then splits into the same steps whichever features are in use. */
export const FORMATTER_NAMES = {
  dates: ["epoch", "zone"],
  durations: ["duration", "words"],
  text: [
    "upper",
    "lower",
    "capitalize",
    "title",
    "trim",
    "replace",
    "slice",
    "like",
    "sub",
    "match",
  ],
  columns: ["left", "right", "center", "truncate"],
  intl: ["currency", "compact", "unit", "bytes", "relative", "ago", "date", "time"],
} as const;

/** A formatter of ours, which can also charge the call for its work. */
export interface BuiltIn {
  /** The kind of value that it is for, where that is not text. */
  readonly takes?: "number" | "date" | "duration";
  readonly apply: (value: unknown, context: FormatContext, run: FormatRun, call: Call) => unknown;
  /** The digits that it would show, for a plural to choose on. */
  readonly show?: (value: Numeric, args: readonly string[], run: FormatRun) => Shown;
}

export type FormattersOf<Name extends keyof typeof FORMATTER_NAMES> = Readonly<
  Record<(typeof FORMATTER_NAMES)[Name][number], BuiltIn>
>;

export interface FormatterFeature extends Feature {
  readonly formatters: Readonly<Record<string, BuiltIn>>;
}

export interface NumbersFeature extends Feature {
  /** `plain` is what `value` reads as: a number, a numeral or a GUID. Undefined leaves text as it is. */
  readonly format: (
    plain: Numeric,
    value: unknown,
    pattern: Pattern,
    run: FormatRun,
  ) => string | undefined;
  /** The digits that `format` would show, for a plural to choose on. */
  readonly show: (value: Numeric, pattern: Pattern, settings: FormatSettings) => Shown;
}

interface TemporalFeature<Reading> extends FormatterFeature {
  /** Reads a date or a duration, and hands it to its feature's `write`. Undefined for any other value. */
  readonly format: (value: unknown, pattern: Pattern, run: FormatRun) => string | undefined;
  readonly write: (reading: Reading, pattern: Pattern, settings: FormatSettings) => string;
}

export interface DatesFeature extends TemporalFeature<Moment>, MemberReader {}
export type DurationsFeature = TemporalFeature<Duration>;

interface Features extends Record<FeatureName, Feature> {
  numbers: NumbersFeature;
  dates: DatesFeature;
  durations: DurationsFeature;
  text: FormatterFeature;
  columns: FormatterFeature;
  intl: FormatterFeature;
}

/** The feature that has the built-in formatter of this name. */
export function featureOfFormatter(name: string): keyof typeof FORMATTER_NAMES | undefined {
  const entries = Object.entries<readonly string[]>(FORMATTER_NAMES);
  return entries.find(([, names]) => names.includes(name))?.[0] as
    keyof typeof FORMATTER_NAMES | undefined;
}

/** The feature whose .NET formats suit a value of this shape. */
export function featureOfValue(plain: unknown): "numbers" | "durations" | "dates" {
  const text = typeof plain === "string" ? plain : "";
  if (isNumeric(plain) || isGuid(text)) return "numbers";
  return /^-?(P[\dT]|[\d.]+:)/.test(text) ? "durations" : "dates";
}

/** The feature that a format or an option needs. */
export function need<Name extends FeatureName>(
  name: Name,
  user: string,
  { features }: FormatSettings,
): Features[Name] {
  return (features[name] ?? missingFeature(name, user)) as Features[Name];
}
