// What formatting needs to know, and what it may spend.
import { FormatWithError, quote, ValueFormatError } from "../base/errors";
import type { Reason } from "../base/facts";
import { checkLimit, exceed, type Limits } from "../base/limits";
import { suggesting } from "../base/suggest";
import type { Locale } from "../locale/locale";
import type { Described, Scope } from "../resolve/resolve";
import type { KeyReader, ResolveRows, ResolveSettings } from "../resolve/step";
import type { DateTime } from "../values/date-time";
import type { Numeric, Shown } from "../values/decimal";
import type { Duration } from "../values/duration";
import type { Trusted } from "../values/trusted";
import type { Pattern } from "./pattern";
import type { CallStep, Chain } from "./step";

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

/** A formatter of ours. It reads its arguments first, so that a check can judge them with no value. Spelt as a method, since some take the engine's kind of run. */
export type BuiltIn<Value = never, Arguments = readonly string[], Run = StepRun> = {
  read(args: Arguments, run: Run): (value: Value) => unknown;
}["read"];

/** An argument whose kind matters, and which so does not become text: a date, or what `where` compares with. */
export interface Operand {
  readonly value: unknown;
}

/** Makes a step of a formatter: it brings each value to it, read as the kind that the formatter takes. */
export type Driver<Value = never> = {
  drive(formatter: BuiltIn<Value>, argumentsIn: ArgumentReader, vet?: Vet): Apply;
}["drive"];

/** Sees each list and item that a driver meets, and what it has read an item as. The engine charges for it, and applies `strict`. */
export type Vet = { vet(item: unknown, known: unknown, run: StepRun): void }["vet"];

export type DriverName = "onValue" | "onText" | "onNumbers" | "onDates" | "onDurations";

/** Writes the values that one pattern is plainly meant for, and gives undefined for any other. */
export type FirstCase = (value: unknown, settings: FormatSettings) => string | undefined;

export interface FormatGuesses {
  readonly suggesting: typeof suggesting;
  readonly whyUnknown: (pattern: Pattern, rules: FormatRules) => Reason;
}

/** What the features hand in. Core knows their names, and none of their code. */
export interface FormatRows extends ResolveRows, Readonly<Partial<Record<DriverName, Driver>>> {
  readonly numbers?: {
    readonly bind: (pattern: Pattern) => FirstCase;
    /** `plain` is what `value` reads as: a number, a numeral or a GUID. Undefined leaves text as it is. */
    readonly format: (
      plain: Numeric,
      value: unknown,
      pattern: Pattern,
      settings: FormatSettings,
    ) => string | undefined;
    readonly write: (value: Numeric, pattern: Pattern, settings: FormatSettings) => string;
    /** The digits that the pattern would show, for a plural to choose on. */
    readonly show: (value: Numeric, pattern: Pattern, settings: FormatSettings) => Shown;
  };
  readonly dates?: {
    readonly bind: (pattern: Pattern) => FirstCase;
    readonly write: (dateTime: DateTime, pattern: Pattern, settings: FormatSettings) => string;
  };
  readonly durations?: (duration: Duration, pattern: Pattern, settings: FormatSettings) => string;
  /** Reads a date or a duration, and hands it to its row. Undefined for any other value. */
  readonly dateOrDuration?: (
    value: unknown,
    pattern: Pattern,
    settings: FormatSettings,
  ) => string | undefined;
  readonly formatters?: Readonly<Record<string, BuiltIn>>;
  readonly bindFunction?: (call: CallStep, read: ArgumentReader, rows: FormatRows) => Apply;
  /** Wraps each number format that a column or another number format follows. */
  readonly guardNumberText?: (
    chain: Chain,
    steps: ReadyStep<FormatRun>[],
  ) => ReadyStep<FormatRun>[];
  /** The digits that a formatter would show, where it changes them. */
  readonly showDigits?: (
    value: Numeric,
    name: string,
    args: readonly string[],
    run: FormatRun,
  ) => Shown | undefined;
}

/** The settings that a format is bound under. */
export interface FormatRules {
  readonly rows: FormatRows & { readonly guesses?: FormatGuesses | undefined };
  /** Of the user's formatters, which decide what counts as a step. */
  readonly formatterNames: readonly string[];
  readonly hasCustomFormat: boolean;
  readonly limits: Limits;
}

export interface FormatSettings extends FormatRules, Omit<ResolveSettings, "rows"> {
  /** The reader's locale, for numbers and dates. */
  readonly locale: Locale;
  /** The message's language where it differs, for plural rules and lists. */
  readonly language: Locale | undefined;
  /** Undefined for the host's zone. */
  readonly timeZone: string | undefined;
  readonly currency: string | undefined;
  /** Milliseconds since 1970, where the option is given. */
  readonly now: (() => number) | undefined;
  readonly patterns: Readonly<Record<string, RegExp>> | undefined;
  readonly formatters: Readonly<Record<string, Formatter>> | undefined;
  readonly customFormat: CustomFormat | undefined;
  readonly strict: boolean;
  /** The option, which `breaks` and the columns must know of. */
  readonly escape: unknown;
  /** Throws for a row that is absent. `user` is the format or the option that needs it. */
  readonly lacks: (feature: FeatureName, user: string) => never;
  /** Sees each value that has no format first. Compiled messages refuse some. */
  readonly checkBare: ((value: unknown) => void) | undefined;
}

export type NumberSettings = StepRun["settings"];

export interface Format {
  readonly chain: Chain;
  /** With no steps: whether it is for a value as it is, or for a plural's count. */
  readonly bare?: "value" | "count";
  /** The value's text; still marked as trusted only if no step rewrote it. */
  readonly write: (value: unknown, run: FormatRun) => string | Trusted;
  /** What the steps make of the value, for a `let` to name. Absent with no steps. */
  readonly evaluate?: (value: unknown, run: FormatRun) => unknown;
  /** The digits that `write` would show, for a plural to choose on. */
  readonly show: (number: Numeric, run: FormatRun) => Shown;
}

/** The different calls to `Intl` formatters so far, and their cost. */
export interface IntlCalls {
  readonly first: string;
  seen: Set<string> | undefined;
  steps: number;
}

/** As much of one call as formats see: its settings, and its spending so far. */
export interface FormatRun extends StepRun {
  readonly settings: FormatSettings;
  /** Of the placeholder being written, for asking that handler. */
  path?: string | undefined;
  /** Characters made by formatters, whether or not they reach the output. */
  characters: number;
  calls?: IntlCalls | undefined;
  readonly values: Values & UsersFormat;
}

/** How values are read. The engine and compiled messages each have their own way, and a message carries only the parts that it needs. */
export interface Values {
  /** The value with no format. */
  textOf(value: unknown, run: StepRun): string;
  /** The number that a value is, or that it formats itself as. */
  numberIn(value: unknown, run: StepRun): Numeric | undefined;
}

interface UsersFormat {
  /** What `context.format` does. `isSelf` skips the value's own method, so that the method can fall back on it. */
  readonly formatForUser: (
    value: unknown,
    format: string,
    run: FormatRun,
    isSelf: boolean,
  ) => string;
}

/** As much of a call as a test needs, and a value that formats itself. Spelt with methods, since the engine's take its own kind of run. */
export interface ValueRun {
  readonly settings: Pick<FormatSettings, "locale" | "limits" | "timeZone">;
  readonly values: {
    textOf(value: unknown, run: Spender): string;
    formatForUser(value: unknown, format: string, run: Spender, isSelf: boolean): string;
  };
  steps: number;
}

/** As much of a call as a formatter needs. A compiled message has no more. */
export interface StepRun {
  readonly settings: Pick<FormatSettings, "locale" | "limits"> & Partial<FormatSettings>;
  readonly values: Values;
  /** If it is a handler, it has seen each value's format. */
  readonly data: unknown;
  readonly anyCase?: KeyReader | undefined;
  steps: number;
  /** Under `strict`, whether the value being written gives way to the template's own text, which no format need read. */
  hasStandIn?: boolean;
  /** Whether an earlier step of the format wrote a number, which a column must not cut. */
  hasNumberText?: boolean;
  /** Set while the value is a described field's, about which `strict` need not guess. */
  described?: Described | undefined;
  readonly describeItem?: Scope["describeItem"];
  /** The clock, once it has been read. */
  now?: number | undefined;
}

/** Gives milliseconds since 1970. One render has one present, however often it asks. */
export function nowOf(run: StepRun): number {
  return (run.now ??= (run.settings.now ?? Date.now)());
}

/** One step of a format, ready to run. Spelt as a method, since the engine's steps take its own kind of run. */
export type Apply<Run extends StepRun = StepRun> = {
  apply(value: unknown, run: Run): unknown;
}["apply"];

/** A step, and whether it gets null. */
export type ReadyStep<Run extends StepRun> = readonly [apply: Apply<Run>, takesNull?: boolean];

/** Gives a call's arguments, some of which may come from the data. */
export type ArgumentReader = { read(run: StepRun): readonly string[] }["read"];

/** What a limit of steps is charged to. */
export type Spender = Pick<StepRun, "settings" | "steps">;

export function spendSteps(run: Spender, steps: number): void {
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

export function readWidth(argument: string, run: Spender, what: string = "width"): number {
  if (!/^\d+$/.test(argument)) invalidFormat(argument, `is no ${what}`);
  checkLimit(run.settings.limits, "width", +argument);
  return +argument;
}

/** Runs a call to Intl, which refuses an unknown currency, unit or style by throwing. `given` is the text or the arguments to blame. */
export function refusedByIntl<Result>(
  given: string | readonly string[],
  write: () => Result,
): Result {
  try {
    return write();
  } catch (cause) {
    if (cause instanceof FormatWithError) throw cause;
    return invalidFormat(String(given), "is refused by Intl", { cause });
  }
}

/** Refuses a standard format that spaces have turned into literal text. */
export function refuseSpaces({ text }: Pattern): void {
  if (/^\s*[a-z]\d*\s*$/i.test(text) && /\s/.test(text)) {
    invalidFormat(text, `would print itself; drop the space, and write ${text.trim()}`);
  }
}
