// What formatting needs to know, and what it may spend.
import { FormatWithError, quote, ValueFormatError } from "../errors";
import { exceed, type Limits } from "../limits";
import type { Locale } from "../locale/locale";
import type { MemberReader } from "../resolve/step";
import type { Span } from "../syntax/nodes";
import type { Numeric, Shown } from "../values/decimal";
import { asNumber } from "../values/read-value";
import type { Trusted } from "../values/trusted";

/** What formatters and hooks are given beside the value. */
export interface FormatContext {
  /** The arguments in parentheses, as text. */
  readonly args: readonly string[];
  /** A tag that `Intl` takes; `en-US` under the invariant culture. */
  readonly locale: string;
  /** Undefined for the host's zone, as in `Intl`. */
  readonly timeZone: string | undefined;
  /** The built-in formatting, in this locale and zone: a .NET pattern, a named formatter or a chain. */
  readonly format: (value: unknown, pattern?: string) => string;
}

/** A named formatter; what it returns goes on to the next step. Spelt as a method, so that `value` may be narrowed. */
export type Formatter = { step(value: unknown, context: FormatContext): unknown }["step"];

/** Offered every value first; returns `undefined` to pass. `format` is empty where there is none. */
export type CustomFormat = (value: unknown, format: string, context: FormatContext) => unknown;

export type FeatureName =
  "numbers" | "dates" | "durations" | "text" | "columns" | "intl" | "logic" | "rich" | "fields";

/** A group of formats, for the option `use` of `format-with/core`. */
export interface Feature {
  readonly name: FeatureName;
}

/** A placeholder's format. */
export interface FormatSite {
  readonly format: string;
  readonly node: Span;
  /** Where `Formatting` keeps the format's steps. */
  chain: unknown;
}

/** What rendering asks of formats. Core alone can only print; any feature brings the rest. */
export interface Formatting {
  /** The value's text; still marked as trusted only if no step rewrote it. */
  readonly format: (value: unknown, site: FormatSite, run: FormatRun) => string | Trusted;
  /** Whether `default` makes the value optional. */
  readonly hasDefault: (site: FormatSite, settings: FormatSettings) => boolean;
  /** The digits that `format` would show, for a plural to choose on. */
  readonly show: (value: Numeric, site: FormatSite, run: FormatRun) => Shown;
  /** What a value that formats itself gives for no format; any other value as it is. */
  readonly unwrap: (value: unknown, run: FormatRun) => unknown;
  /** The value with no format and no `customFormat`. */
  readonly print: (value: unknown, run: FormatRun) => string;
}

export interface FormatSettings {
  readonly formatting: Formatting;
  readonly features: { readonly [Name in FeatureName]?: Feature } & {
    readonly dates?: MemberReader;
  };
  /** The reader's locale, for numbers and dates. */
  readonly locale: Locale;
  /** The message's language where it differs, for plural rules and lists. */
  readonly language: Locale | undefined;
  /** Undefined for the host's zone. */
  readonly timeZone: string | undefined;
  readonly currency: string | undefined;
  /** Milliseconds since 1970, where the option is given. */
  readonly now?: (() => number) | undefined;
  readonly patterns?: Readonly<Record<string, RegExp>> | undefined;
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
  /** The different calls to `Intl` formatters so far, and their cost. */
  calls?: { readonly seen: Set<string>; steps: number };
}

/** The number that a value is, or that it formats itself as. */
export function numberIn(value: unknown, run: FormatRun): Numeric | undefined {
  return asNumber(run.settings.formatting.unwrap(value, run));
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

/** Runs a call to Intl, which refuses an unknown currency, unit or style by throwing. */
export function refusedByIntl<Result>(format: string, write: () => Result): Result {
  try {
    return write();
  } catch (cause) {
    if (cause instanceof FormatWithError) throw cause;
    return invalidFormat(format, "is refused by Intl", { cause });
  }
}
