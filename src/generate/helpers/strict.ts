// The option `strict`. Code that is compiled without it has none of this.
import type { Vet } from "../../formats/context";
import type { FormatterRow, Takes } from "../../formats/formatters/table";
import { printPlain } from "../../formats/print";
import { givesWay } from "../../formats/run-steps";
import {
  CONVERT_IT,
  mustRead,
  refuseBareTime,
  refuseNaN,
  refuseNullItem,
  refuseTimestamp,
  vetItem,
} from "../../formats/strict";
import { holdsAlone } from "../../formats/tests";
import { missingValue } from "../../resolve/missing-value";
import { readValue } from "../../values/read-value";
import { invalidValue } from "../../values/value-errors";
import type { CompiledCall } from "./call";
import type { Strictly } from "./formats";
import type { BuiltInFormat } from "./print";
import type { CompiledStep } from "./steps";
import { icuChoice } from "./syntaxes";
import { numberIn } from "./values";

function vet(value: unknown, isItem?: true): void {
  if (!isItem) refuseBareTime(value);
  else if (value === null || value === undefined) refuseNullItem({});
}

export function strictCall(call: CompiledCall): CompiledCall {
  return { ...call, strict: true, vet };
}

export function notNull(value: unknown, path: string): unknown {
  if (value === null) throw missingValue(path, ": it is null; add or(…), or put an if around it");
  return value;
}

/** For the subject of a plural. */
export function notNaN(call: CompiledCall, value: unknown): unknown {
  refuseNaN(numberIn(call, value));
  return value;
}

/** `labels` has those of `null` and `undefined` that the select has. */
export function strictIcuChoice(
  value: unknown,
  data: unknown,
  path: string,
  labels: readonly string[],
): unknown {
  const choice = icuChoice(value, data, path);
  const isNothing = value === null || value === undefined;
  return isNothing && !labels.includes(`${value}`) ? notNull(null, path) : choice;
}

export function holdsStrictly(value: unknown): boolean {
  return holdsAlone(value, { settings: { strict: true } });
}

/** `expected` says what the pattern is for. Without it, a value that the pattern cannot read passes. */
function vetted(format: BuiltInFormat, expected: string | undefined): BuiltInFormat {
  const { text, write, find } = format;
  if (!text) return format;
  return {
    text,
    write(call, value) {
      const plain = readValue(value);
      refuseTimestamp(plain, format);
      const written = write(call, value);
      if (written !== undefined) return (refuseNaN(plain), written);
      const unread = printPlain(value, plain, call.locale);
      return expected && plain !== null ? invalidValue(expected, value, CONVERT_IT) : unread;
    },
    ...(find && { find: (asked) => vetted(find(asked), expected) }),
  };
}

export function reading(expected: string): Strictly {
  return (format) => {
    const [sure, lenient] = [vetted(format, expected), vetted(format, undefined)];
    return ({ locale, limits }, data, hasStandIn = false) =>
      mustRead({ settings: { locale, limits, strict: true }, data, hasStandIn }) ? sure : lenient;
  };
}

export function vetting(takes: Takes): Vet {
  return (...given) => vetItem(takes, ...given);
}

/** A step that notes whether the template's own text is about to stand in, which no format need read. */
export function notingStandIn(standsIn: FormatterRow["standsIn"]): CompiledStep {
  return (value, run) => {
    run.hasStandIn ||= givesWay(value, standsIn);
    return value;
  };
}
