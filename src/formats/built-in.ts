// What the features' named formatters share.
import { attempt, FormatWithError } from "../errors";
import { checkLimit } from "../limits";
import { graphemesOf } from "../locale/graphemes";
import { hasOwn, isCollection } from "../resolve/kinds";
import { isTimestamp, TIME_REMEDY } from "../values/moment";
import { invalidValue } from "../values/value-errors";
import { offer } from "./chain-formatting";
import { invalidFormat, refusedByIntl, spendSteps, type FormatRun } from "./context";
import type { BuiltIn } from "./features";
import { formatItself } from "./format-value";
import { expectArguments } from "./formatters";

/** A formatter that takes between `least` and `most` arguments. */
export function builtIn(least: number, most: number, apply: BuiltIn["apply"]): BuiltIn {
  return {
    apply(value, context, run, call) {
      expectArguments(call, least, most);
      return apply(value, context, run, call);
    },
  };
}

/** For a name that `customFormat` or a value's own method may already answer to: they are asked first. */
export function yielding(formatter: BuiltIn): BuiltIn {
  return {
    ...formatter,
    apply(value, context, run, call) {
      const custom = offer(value, call.text, run);
      if (custom !== undefined) return custom;
      const own = attempt(() => formatItself(value, call.text, run));
      return own === undefined || own instanceof FormatWithError
        ? formatter.apply(value, context, run, call)
        : own;
    },
  };
}

export interface Conversion<Value> extends Pick<BuiltIn, "show"> {
  readonly least: number;
  readonly most: number;
  readonly takes: NonNullable<BuiltIn["takes"]>;
  readonly read: (value: unknown, run: FormatRun) => Value | undefined;
  readonly write: (value: Value, args: readonly string[], run: FormatRun) => unknown;
}

// A call to Intl costs about this many list items.
export const STEPS_PER_CALL = 20;

/** What a call that differs from all before it costs, since it may build an object of Intl. */
export const STEPS_PER_NEW = { number: 100, other: 2000 } as const;

// Enough for every currency, or for thirty date formats. A hostile template has thousands.
const FREE_STEPS_FOR_NEW = 6e4;

export function spendOnNewCall(text: string, steps: number, run: FormatRun): void {
  const calls = (run.calls ??= { seen: new Set(), steps: 0 });
  if (calls.seen.has(text)) return;
  calls.seen.add(text);
  if ((calls.steps += steps) > FREE_STEPS_FOR_NEW) spendSteps(run, STEPS_PER_NEW.other);
}

/** A formatter for one kind of value. As with .NET formats, other text passes through, and a list is taken item by item. */
export function converting<Value>({
  least,
  most,
  read,
  write,
  ...traits
}: Conversion<Value>): BuiltIn {
  function convert(
    value: unknown,
    args: readonly string[],
    run: FormatRun,
    depth: number,
  ): unknown {
    spendSteps(run, STEPS_PER_CALL);
    if (isCollection(value)) {
      checkLimit(run.settings.limits, "nesting", depth);
      return Array.from(value, (item) => convert(item ?? "", args, run, depth + 1));
    }
    const known = read(value, run);
    if (known === undefined) {
      const isBare = traits.takes !== "number" && isTimestamp(value);
      if (typeof value === "string" && !isBare) return value;
      return invalidValue(`a ${traits.takes}`, value, isBare ? TIME_REMEDY : "");
    }
    return refusedByIntl(args.join(), () => write(known, args, run));
  }
  const apply: BuiltIn["apply"] = (value, { args }, run, call) => {
    spendOnNewCall(call.text, STEPS_PER_NEW[traits.takes === "number" ? "number" : "other"], run);
    return convert(value, args, run, 1);
  };
  return { ...traits, ...builtIn(least, most, apply) };
}

/** The entry of `table` that an argument names. */
export function choose<Value>(table: Readonly<Record<string, Value>>, argument: string): Value {
  return hasOwn(table, argument)
    ? table[argument]!
    : invalidFormat(argument, `is none of ${Object.keys(table).join(", ")}`);
}

// Segmenting a character costs about as much as this many list items.
const STEPS_PER_SEGMENTED = 20;

export function graphemesIn(text: string, run: FormatRun): Iterable<string> {
  return graphemesOf(text, (length) => spendSteps(run, length * STEPS_PER_SEGMENTED));
}
