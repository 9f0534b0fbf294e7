// What core knows of each feature: its shape and its formatters' names, but none of its code.
import { FormatWithError, quote } from "../errors";
import type { Numeric } from "../values/decimal";
import type { Feature, FormatContext, FormatRun, FormatSettings } from "./context";
import type { Pattern } from "./pattern";
import type { Shown } from "./plain-number";

/** A format then splits into the same steps whichever features are in use. */
export const FORMATTER_NAMES = {
  text: ["upper", "lower", "capitalize", "trim", "replace", "like"],
  columns: ["left", "right", "center", "truncate"],
  intl: ["currency", "compact", "unit", "relative", "date", "time"],
} as const;

/** A formatter of ours, which can also charge the call for its work. */
export interface BuiltIn {
  /** How many arguments it takes. */
  readonly least: number;
  readonly most: number;
  /** The kind of value that it is for, where that is not text. */
  readonly takes?: "number" | "date";
  readonly apply: (value: unknown, context: FormatContext, run: FormatRun) => unknown;
}

export interface FormatterFeature<Name extends keyof typeof FORMATTER_NAMES> extends Feature {
  readonly name: Name;
  readonly formatters: Readonly<Record<(typeof FORMATTER_NAMES)[Name][number], BuiltIn>>;
}

export interface NumbersFeature extends Feature {
  readonly format: (value: Numeric, pattern: Pattern, settings: FormatSettings) => string;
  /** The digits that `format` would show, for a plural to choose on. */
  readonly show: (value: Numeric, pattern: Pattern, settings: FormatSettings) => Shown;
  readonly formatGuid: (guid: string, letter: string) => string;
}

export interface DatesFeature extends Feature {
  /** Undefined for text that is no date. */
  readonly format: (value: Date | string, pattern: Pattern, run: FormatRun) => string | undefined;
}

interface Features {
  numbers: NumbersFeature;
  dates: DatesFeature;
  text: FormatterFeature<"text">;
  columns: FormatterFeature<"columns">;
  intl: FormatterFeature<"intl">;
}

function missingFeature(name: Feature["name"], format: string): never {
  throw new FormatWithError(
    "missing-feature",
    `Format ${quote(format)} needs a feature: import { ${name} } from "format-with/core", and add it to the option use`,
  );
}

/** The feature that `format` needs. */
export function need<Name extends Feature["name"]>(
  name: Name,
  format: string,
  { features }: FormatSettings,
): Features[Name] {
  return (features[name] ?? missingFeature(name, format)) as Features[Name];
}
