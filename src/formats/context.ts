// What formatting needs to know, and what it may spend.
import { quote, ValueFormatError } from "../errors";
import { exceed, type Limits } from "../limits";
import { isObject, tagOf } from "../resolve/kinds";
import type { Culture } from "./culture";
import type { Zone } from "./date/zone";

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

export interface FormatSettings {
  /** The reader's locale, for numbers and dates. */
  readonly culture: Culture;
  /** The message's language where it differs, for plural rules and lists. */
  readonly language: Culture | undefined;
  readonly zone: Zone;
  readonly currency: string | undefined;
  readonly formatters: Readonly<Record<string, Formatter>> | undefined;
  /** The names of `formatters`, joined, to tell cheaply whether they changed. */
  readonly formatterNames: string;
  readonly customFormat: CustomFormat | undefined;
  readonly limits: Limits;
}

/** One call's settings and its spending so far. */
export interface Job {
  readonly data: unknown;
  readonly settings: FormatSettings;
  steps: number;
  /** Characters made by formatters, whether or not they reach the output. */
  characters: number;
}

export function spendSteps(job: Job, steps: number): void {
  if ((job.steps += steps) > job.settings.limits.steps) exceed(job.settings.limits, "steps");
}

/** A value's kind, for a message that must not show the value. */
export function describe(value: unknown): string {
  return isObject(value) ? tagOf(value).replace("Object", "object") : typeof value;
}

export function invalidValue(expected: string, value: unknown): never {
  throw new ValueFormatError("invalid-value", `Expected ${expected}, found ${describe(value)}`);
}

export function invalidFormat(format: string, reason: string, options?: ErrorOptions): never {
  throw new ValueFormatError(
    "invalid-format",
    `Format ${quote(format)} ${reason}`,
    undefined,
    options,
  );
}
