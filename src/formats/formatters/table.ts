// The signature of each built-in formatter. Its function has the same name, in the file of its feature.
import { hasOwn } from "../../resolve/kinds";

/** The kinds that a formatter reads a value as. A list of them is taken item by item. */
export type Takes = "number" | "date" | "duration";

/** The kind of an argument, or the words that it may be. */
export type Parameter =
  | "text"
  | "sample"
  | "number"
  | "addend"
  | "position"
  | "width"
  | "decimals"
  /** A whole number of a unit of time. */
  | "count"
  | "date"
  | "separator"
  /** What an item is compared with. */
  | "operand"
  | "pattern"
  | "currency"
  | "zone"
  | "unit"
  | "timeUnit"
  /** A path from each item of a list. */
  | "itemPath"
  /** What stands in for the value. */
  | "standIn"
  | readonly string[];

export interface FormatterRow {
  /** None for `default` and `or`, which core has. */
  readonly feature?: "numbers" | "dates" | "durations" | "text" | "columns" | "intl" | "logic";
  /** A formatter for `text` takes the text of any value. */
  readonly takes: Takes | "text" | "list" | "any";
  /** `markup` is text that its own kind of `escape` leaves alone. */
  readonly gives: Takes | "text" | "markup" | "list" | "same";
  readonly args: readonly Parameter[];
  /** How many of the last arguments may be left out. */
  readonly optional?: number;
  /** Why it may fail for a value of its kind, though its arguments are sound. */
  readonly fails?:
    "range" | "zero" | "shape" | "partial-date" | "no-instant" | "no-time" | "fraction" | "item";
  /** Whether it shows a date's time, which a day lacks. */
  readonly showsTime?: true;
  /** Whether its function gets the value as it is, and reads that itself. */
  readonly readsItself?: true;
  /** Whether it gives a list for a list. */
  readonly keepsLists?: true;
  /** Whether it needs a list's items, so that a step for text before it goes to each of them. */
  readonly wantsItems?: true;
  /** Whether it tells a number from text that spells one, and has a result for null even under `strict`. */
  readonly keepsKinds?: true;
  /** What it stands in for: null, or also what would show nothing. */
  readonly standsIn?: "null" | "blank";
  /** Whether it gets null, which goes past all others. */
  readonly takesNull?: true;
  /** An option that it needs beside the locale. One that takes a date also gets the time zone. */
  readonly uses?: "now" | "escape" | "currency";
  /** Whether `customFormat` and a value's own method are asked first, as they may already answer to its name. */
  readonly yields?: true;
  /** Whether a handler as the data is asked first, as it may already answer to its name. */
  readonly heedsHandler?: true;
  /** Whether a user's formatter of its name wins in `context.format` too, where an older one of ours comes first. */
  readonly defers?: true;
  /** The name of its function, where that is not its own. */
  readonly goesBy?: "later" | "earlier";
  /** What it does to a text, where `unformat` can see through that. */
  readonly effect?: "keeps" | "cases" | "pads" | "bounds" | "converts";
}

const STYLES = ["short", "medium", "long", "full"] as const;
const WIDTHS = ["long", "short", "narrow"] as const;

// prettier-ignore
const TIME_UNITS = [
  "days", "weeks", "months", "years", "hours", "minutes", "day", "week", "month", "year", "hour", "minute",
] as const;

// prettier-ignore
const ROWS = {
  default: { takes: "any", gives: "same", args: ["standIn"], standsIn: "null", takesNull: true, effect: "keeps" },
  or: { takes: "any", gives: "same", args: ["standIn"], standsIn: "blank", takesNull: true, yields: true, effect: "keeps" },
  plus: { feature: "numbers", takes: "number", gives: "number", args: ["addend"], fails: "range", readsItself: true, yields: true, heedsHandler: true },
  minus: { feature: "numbers", takes: "number", gives: "number", args: ["addend"], fails: "range", readsItself: true, yields: true, heedsHandler: true },
  times: { feature: "numbers", takes: "number", gives: "number", args: ["number"], fails: "range", readsItself: true, yields: true, heedsHandler: true },
  divide: { feature: "numbers", takes: "number", gives: "number", args: ["number"], fails: "zero", readsItself: true, yields: true, heedsHandler: true },
  round: { feature: "numbers", takes: "number", gives: "number", args: ["position"], optional: 1, fails: "range", readsItself: true, yields: true, heedsHandler: true, defers: true },
  sum: { feature: "numbers", takes: "list", gives: "number", args: ["itemPath"], optional: 1, fails: "item", readsItself: true, yields: true, heedsHandler: true },
  decimals: { feature: "numbers", takes: "number", gives: "text", args: ["decimals"], readsItself: true, yields: true, heedsHandler: true, defers: true },
  epoch: { feature: "dates", takes: "number", gives: "date", args: [["s", "ms"]], fails: "range", yields: true, effect: "converts" },
  zone: { feature: "dates", takes: "date", gives: "date", args: ["zone"], fails: "no-instant", yields: true, effect: "converts" },
  assume: { feature: "dates", takes: "date", gives: "date", args: ["zone"], fails: "partial-date", readsItself: true, yields: true, heedsHandler: true, defers: true },
  until: { feature: "dates", takes: "date", gives: "number", args: ["date", TIME_UNITS], fails: "no-time", readsItself: true, yields: true, heedsHandler: true, defers: true },
  iso: { feature: "dates", takes: "date", gives: "text", args: [], readsItself: true, yields: true, heedsHandler: true, defers: true },
  duration: { feature: "durations", takes: "number", gives: "duration", args: [["ms", "s", "min", "h", "d"]], fails: "range", yields: true, effect: "converts" },
  words: { feature: "durations", takes: "duration", gives: "text", args: [WIDTHS], optional: 1, yields: true },
  clock: { feature: "durations", takes: "duration", gives: "text", args: [["h", "m"]], optional: 1, yields: true, heedsHandler: true, defers: true },
  upper: { feature: "text", takes: "text", gives: "text", args: [], effect: "cases" },
  lower: { feature: "text", takes: "text", gives: "text", args: [], effect: "cases" },
  capitalize: { feature: "text", takes: "text", gives: "text", args: [], effect: "cases" },
  title: { feature: "text", takes: "text", gives: "text", args: [], yields: true, effect: "cases" },
  trim: { feature: "text", takes: "text", gives: "text", args: [], effect: "keeps" },
  replace: { feature: "text", takes: "text", gives: "text", args: ["text", "text"] },
  slice: { feature: "text", takes: "text", gives: "text", args: ["position", "position"], optional: 1, readsItself: true, keepsLists: true, yields: true },
  like: { feature: "text", takes: "text", gives: "text", args: ["sample"], fails: "shape", effect: "bounds" },
  sub: { feature: "text", takes: "text", gives: "text", args: ["pattern", "text"], yields: true },
  match: { feature: "text", takes: "text", gives: "text", args: ["pattern"], fails: "shape", yields: true, effect: "bounds" },
  url: { feature: "text", takes: "text", gives: "text", args: [], yields: true, heedsHandler: true },
  slug: { feature: "text", takes: "text", gives: "text", args: [], yields: true, heedsHandler: true },
  breaks: { feature: "text", takes: "text", gives: "markup", args: [], readsItself: true, yields: true, heedsHandler: true },
  left: { feature: "columns", takes: "text", gives: "text", args: ["width", "text"], optional: 1, readsItself: true, takesNull: true, uses: "escape", effect: "pads" },
  right: { feature: "columns", takes: "text", gives: "text", args: ["width", "text"], optional: 1, readsItself: true, takesNull: true, uses: "escape", effect: "pads" },
  center: { feature: "columns", takes: "text", gives: "text", args: ["width", "text"], optional: 1, readsItself: true, takesNull: true, uses: "escape", effect: "pads" },
  truncate: { feature: "columns", takes: "text", gives: "text", args: ["width", "text"], optional: 1, uses: "escape", effect: "bounds" },
  currency: { feature: "intl", takes: "number", gives: "text", args: ["currency", ["symbol", "narrowSymbol", "code", "name"]], optional: 1 },
  money: { feature: "intl", takes: "number", gives: "text", args: ["currency"], optional: 1, fails: "fraction", readsItself: true, uses: "currency", yields: true, heedsHandler: true, defers: true },
  compact: { feature: "intl", takes: "number", gives: "text", args: [["short", "long"]], optional: 1 },
  unit: { feature: "intl", takes: "number", gives: "text", args: ["unit", WIDTHS], optional: 1 },
  bytes: { feature: "intl", takes: "number", gives: "text", args: [WIDTHS], optional: 1, yields: true },
  relative: { feature: "intl", takes: "number", gives: "text", args: ["timeUnit", ["auto", "always"]], optional: 1, fails: "range" },
  ago: { feature: "intl", takes: "date", gives: "text", args: [WIDTHS], optional: 1, fails: "partial-date", uses: "now", yields: true },
  date: { feature: "intl", takes: "date", gives: "text", args: [STYLES], optional: 1, fails: "partial-date" },
  time: { feature: "intl", takes: "date", gives: "text", args: [STYLES], optional: 1, fails: "partial-date", showsTime: true },
  sort: { feature: "logic", takes: "list", gives: "same", args: ["itemPath"], optional: 1, fails: "item", readsItself: true, keepsLists: true, wantsItems: true, yields: true, heedsHandler: true, defers: true },
  where: { feature: "logic", takes: "list", gives: "same", args: ["itemPath", "operand"], optional: 1, fails: "item", readsItself: true, keepsLists: true, wantsItems: true, yields: true, heedsHandler: true, defers: true },
  reverse: { feature: "logic", takes: "list", gives: "same", args: [], readsItself: true, keepsLists: true, wantsItems: true, yields: true, heedsHandler: true, defers: true },
  split: { feature: "logic", takes: "text", gives: "list", args: ["separator"], readsItself: true, wantsItems: true, yields: true, heedsHandler: true, defers: true },
  json: { feature: "logic", takes: "any", gives: "markup", args: [], fails: "range", readsItself: true, takesNull: true, wantsItems: true, keepsKinds: true, yields: true, heedsHandler: true, defers: true },
} as const satisfies Record<string, FormatterRow>;

export const FORMATTERS: Readonly<Record<string, FormatterRow>> = ROWS;

/** What `plus` and `minus` are where they are given a unit, as in `plus(2 days)`. */
// prettier-ignore
const WITH_UNIT: Readonly<Record<string, FormatterRow>> = {
  plus: { goesBy: "later", feature: "dates", takes: "date", gives: "date", args: ["count", TIME_UNITS], fails: "no-time", readsItself: true, yields: true, heedsHandler: true },
  minus: { goesBy: "earlier", feature: "dates", takes: "date", gives: "date", args: ["count", TIME_UNITS], fails: "no-time", readsItself: true, yields: true, heedsHandler: true },
};

export type Signatures = typeof ROWS;

/** The formatters whose row has this shape. */
export type NamesWith<Row> = {
  [Name in keyof Signatures]: Signatures[Name] extends Row ? Name : never;
}[keyof Signatures];

/** The formatters that have a function. */
export type FormatterName = NamesWith<{ feature: string }>;

export function formatterRow(name: string): FormatterRow | undefined {
  return hasOwn(FORMATTERS, name) ? FORMATTERS[name] : undefined;
}

export function rowWithUnit(name: string): FormatterRow | undefined {
  return hasOwn(WITH_UNIT, name) ? WITH_UNIT[name] : undefined;
}

export function isFormatterName(name: string): name is FormatterName {
  return !!formatterRow(name)?.feature;
}

/** Whether it makes another number of a number. */
export function computes(row: FormatterRow | undefined): boolean {
  return row?.takes === "number" && row.gives === "number";
}

/** The kind that a formatter is for, where that is not text. */
export function kindTaken(row: FormatterRow | undefined): Takes | undefined {
  const takes = row?.takes;
  return takes === "number" || takes === "date" || takes === "duration" ? takes : undefined;
}

/** The parameters that a call may not leave out. */
export function requiredOf({ args, optional = 0 }: FormatterRow): readonly Parameter[] {
  return args.slice(0, args.length - optional);
}
