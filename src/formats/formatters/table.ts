// A row for each built-in formatter. Its function is in the file of its feature.
import type { Call } from "../../parse/scanner";
import { hasOwn } from "../../resolve/kinds";
import type { BuiltIn, FormatRules } from "../context";

export type Takes = "number" | "date" | "duration";

export interface FormatterRow {
  /** None for `default` and `or`, which core has. */
  readonly feature?: "numbers" | "dates" | "durations" | "text" | "columns" | "intl";
  /** The least and the most arguments. */
  readonly args: readonly [number, number];
  /** The position of the first argument that may be empty, and so may come from a null. */
  readonly emptyFrom?: number;
  /** The kind of value that it is for, where that is not text. */
  readonly takes?: Takes;
  /** Whether it gets null, which goes past all others. */
  readonly takesNull?: true;
  /** Whether `customFormat` and a value's own method are asked first, as they may already answer to its name. */
  readonly yields?: true;
  /** Whether a handler as the data is asked first, as it may already answer to its name. */
  readonly heedsHandler?: true;
  /** Whether it makes another number of a number. */
  readonly computes?: true;
  /** What it does to a text, where `unformat` can see through that. */
  readonly effect?: "keeps" | "cases" | "pads" | "bounds" | "converts";
}

const SCALING = {
  feature: "numbers",
  args: [1, 1],
  takes: "number",
  yields: true,
  heedsHandler: true,
  computes: true,
} as const;
const ADDITION = {
  feature: "numbers",
  args: [1, 1],
  emptyFrom: 0,
  takes: "number",
  yields: true,
  heedsHandler: true,
  computes: true,
} as const;
const ENCODING = { feature: "text", args: [0, 0], yields: true, heedsHandler: true } as const;

// prettier-ignore
const ROWS = {
  default: { args: [1, 1], emptyFrom: 0, takesNull: true, effect: "keeps" },
  or: { args: [1, 1], takesNull: true, yields: true, effect: "keeps" },
  plus: ADDITION,
  minus: ADDITION,
  times: SCALING,
  divide: SCALING,
  sum: { feature: "numbers", args: [0, 1], yields: true, heedsHandler: true },
  epoch: { feature: "dates", args: [1, 1], takes: "number", yields: true, effect: "converts" },
  zone: { feature: "dates", args: [1, 1], takes: "date", yields: true, effect: "converts" },
  duration: { feature: "durations", args: [1, 1], takes: "number", yields: true, effect: "converts" },
  words: { feature: "durations", args: [0, 1], takes: "duration", yields: true },
  upper: { feature: "text", args: [0, 0], effect: "cases" },
  lower: { feature: "text", args: [0, 0], effect: "cases" },
  capitalize: { feature: "text", args: [0, 0], effect: "cases" },
  title: { feature: "text", args: [0, 0], yields: true, effect: "cases" },
  trim: { feature: "text", args: [0, 0], effect: "keeps" },
  replace: { feature: "text", args: [2, 2], emptyFrom: 0 },
  slice: { feature: "text", args: [1, 2], yields: true },
  like: { feature: "text", args: [1, 1], effect: "bounds" },
  sub: { feature: "text", args: [2, 2], emptyFrom: 1, yields: true },
  match: { feature: "text", args: [1, 1], yields: true, effect: "bounds" },
  url: ENCODING,
  slug: ENCODING,
  breaks: ENCODING,
  left: { feature: "columns", args: [1, 2], emptyFrom: 1, takesNull: true, effect: "pads" },
  right: { feature: "columns", args: [1, 2], emptyFrom: 1, takesNull: true, effect: "pads" },
  center: { feature: "columns", args: [1, 2], emptyFrom: 1, takesNull: true, effect: "pads" },
  truncate: { feature: "columns", args: [1, 2], emptyFrom: 1, effect: "bounds" },
  currency: { feature: "intl", args: [1, 2], takes: "number" },
  compact: { feature: "intl", args: [0, 1], takes: "number" },
  unit: { feature: "intl", args: [1, 2], takes: "number" },
  bytes: { feature: "intl", args: [0, 1], takes: "number", yields: true },
  relative: { feature: "intl", args: [1, 2], takes: "number" },
  ago: { feature: "intl", args: [0, 1], takes: "date", yields: true },
  date: { feature: "intl", args: [0, 1], takes: "date" },
  time: { feature: "intl", args: [0, 1], takes: "date" },
} as const satisfies Record<string, FormatterRow>;

export const FORMATTERS: Readonly<Record<string, FormatterRow>> = ROWS;

type Rows = typeof ROWS;

export type FormatterName = keyof Rows;

/** A function for each row of this feature. */
export type FormattersOf<Feature> = {
  readonly [Name in keyof Rows as Rows[Name] extends { feature: Feature } ? Name : never]: BuiltIn;
};

export function formatterRow(name: string): FormatterRow | undefined {
  return hasOwn(FORMATTERS, name) ? FORMATTERS[name] : undefined;
}

export function isUsersFormatter(name: string, { formatterNames }: FormatRules): boolean {
  return formatterNames.includes(name);
}

/** The row of a step, unless a formatter of the user's hides it. */
export function builtInRow({ name }: Call, rules: FormatRules): FormatterRow | undefined {
  return isUsersFormatter(name, rules) ? undefined : formatterRow(name);
}

/** Whether a step makes its value optional. A user's `default` is taken to do the like. */
export function givesDefault(call: Call, rules: FormatRules): boolean {
  return call.name === "default" || (call.name === "or" && !!builtInRow(call, rules));
}
