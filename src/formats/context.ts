// What formatting needs to know, and what it may spend.
import { quote, ValueFormatError } from "../errors";
import { exceed, type Limits } from "../limits";
import type { Locale } from "../locale/locale";

/** What formatters and hooks are given beside the value. */
export interface FormatContext {
  /** The arguments in parentheses, as text. */
  readonly args: readonly string[];
  /** A tag that `Intl` takes; `en-US` under the invariant culture. */
  readonly locale: string;
  /** Undefined for the host's zone, as in `Intl`. */
  readonly timeZone: string | undefined;
  /** The built-in formatting, in this locale and zone. */
  readonly format: (value: unknown, pattern?: string) => string;
}

/** A named formatter; what it returns goes on to the next step. Spelt as a method, so that `value` may be narrowed. */
export type Formatter = { step(value: unknown, context: FormatContext): unknown }["step"];

/** Offered every value first; returns `undefined` to pass. `format` is empty where there is none. */
export type CustomFormat = (value: unknown, format: string, context: FormatContext) => unknown;

/** A group of formats, for the option `use` of `format-with/core`. */
export interface Feature {
  readonly name: "numbers" | "dates" | "text" | "columns" | "intl";
}

export interface FormatSettings {
  readonly features: { readonly [Name in Feature["name"]]?: Feature };
  /** The reader's locale, for numbers and dates. */
  readonly locale: Locale;
  /** The message's language where it differs, for plural rules and lists. */
  readonly language: Locale | undefined;
  /** Undefined for the host's zone. */
  readonly timeZone: string | undefined;
  readonly currency: string | undefined;
  readonly formatters: Readonly<Record<string, Formatter>> | undefined;
  /** The names of `formatters`, joined, to tell cheaply whether they changed. */
  readonly formatterNames: string;
  readonly customFormat: CustomFormat | undefined;
  readonly limits: Limits;
}

/** As much of one call as formats see: its settings, and its spending so far. */
export interface FormatRun {
  readonly settings: FormatSettings;
  /** Whether a handler gives the values, and so has seen their formats. */
  readonly hasHandler: boolean;
  steps: number;
  /** Characters made by formatters, whether or not they reach the output. */
  characters: number;
}

export function spendSteps(run: FormatRun, steps: number): void {
  if ((run.steps += steps) > run.settings.limits.steps) exceed(run.settings.limits, "steps");
}

export function invalidFormat(format: string, reason: string, options?: ErrorOptions): never {
  throw new ValueFormatError(
    "invalid-format",
    `Format ${quote(format)} ${reason}`,
    undefined,
    options,
  );
}
