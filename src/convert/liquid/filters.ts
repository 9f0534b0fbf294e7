// A filter on any value: Liquid's own by their tables, and the application's as formatters.
import { quote } from "../../base/errors";
import { isTooWide, mapSimple, refuseJoined, tooWide } from "../choices";
import { unsupported } from "../findings";
import { isNumeric, itemOf, sure } from "../known";
import { asOneText } from "../one-text";
import { callOwn, isGiven, withItsType } from "../own-formatters";
import {
  asArgument,
  choose,
  isLiteral,
  literalOf,
  partsOf,
  withSteps,
  type Simple,
  type Value,
} from "../values";
import type { Writer } from "../writer";
import { plainLiquid } from "./engine";
import type { Filter } from "./filter";
import { join, LIST_FILTERS, mapper } from "./lists";
import { formatDate, namesTheTime } from "./strftime";
import { NUMBER_FILTERS } from "./sums";
import { isTruthy, ourTruth } from "./tests";
import { BY_CHARACTER, TEXT_FILTERS } from "./texts";

/** Liquid's stands in for false and for empty text. Ours keeps false, and stands in for blank text too. */
function orDefault(writer: Writer, value: Simple, fallback: Value): Value {
  const { literal, known, label } = value;
  if (literal !== undefined) {
    return literal === null || literal === false || literal === "" ? fallback : value;
  }
  const isPlain =
    fallback.type === "simple" &&
    fallback.literal !== null &&
    typeof fallback.literal !== "boolean" &&
    !namesTheTime(fallback);
  const isAlike =
    isPlain &&
    (fallback.known.kind === known.kind || (isNumeric(fallback.known) && isNumeric(known)));
  if (!known.isSure && isPlain && known.kind !== "boolean") {
    writer.findings.warn(
      "default on a value whose kind is not known",
      `${quote(label)} now gets its default where it is only blanks too, and no longer where it is false; give its kind in fields`,
    );
  } else if (!isAlike || !isNumeric(known)) {
    const there = { ...writer.named(value), known: { ...known, mayBeNil: false } };
    if (!known.isSure) {
      writer.findings.assume(value, ["text", "list", "boolean", "object"], "given a default");
    }
    return choose(
      isNumeric(known) ? isTruthy(writer, value) : ourTruth(writer, value),
      there,
      fallback,
    );
  }
  const other = writer.named(fallback);
  const kind = known.kind === "integer" && other.known.kind !== known.kind ? "number" : known.kind;
  return withSteps(
    value,
    [`or(${asArgument(other)})`],
    { ...known, kind, isSure: known.isSure && other.known.isSure, mayBeNil: other.known.mayBeNil },
    [other],
  );
}

const FILTERS: Readonly<Record<string, Filter>> = {
  ...TEXT_FILTERS,
  ...NUMBER_FILTERS,
  ...LIST_FILTERS,
  date: formatDate,
  json(writer, value) {
    const item = { ...value, known: itemOf(value.known), label: `${value.label}[]` };
    const [each, isList] = value.known.kind === "list" ? [item, true] : [value, false];
    if (isList) writer.findings.assume(value, ["list"], "written as JSON");
    writer.findings.assume(each, ["text", "number", "boolean", "day"], "written as JSON");
    if (isList && each.known.madeBy) unsupported("a range as JSON", "write it out");
    if (value.known.mayBeNil) {
      writer.findings.warn(
        "json on nil",
        `Where ${quote(value.label)} is missing, its JSON may differ`,
      );
    }
    return withSteps(writer.named(withItsType(writer, value), true), ["json"], sure("text"));
  },
};

/** Calls `convert` for each way in which the arguments may be one value each. */
function withSimple(args: readonly Value[], convert: (each: Simple[]) => Value): Value {
  const [first, ...rest] = args;
  return first
    ? mapSimple(
        first,
        (one) => withSimple(rest, (others) => convert([one, ...others])),
        "an argument",
      )
    : convert([]);
}

function applyFilter(writer: Writer, name: string, value: Value, args: readonly Value[]): Value {
  const isOwn = isGiven(writer, name) || !Object.hasOwn(plainLiquid().filters, name);
  const [first = literalOf(""), second] = args;
  if (!isOwn && name === "raw") return value;
  if (!isOwn && (name === "append" || name === "prepend")) {
    if (args.length !== 1) unsupported(`${name} with no argument, or with two`, "give it one");
    const [before, after] = name === "append" ? [value, first] : [first, value];
    if (isLiteral(before) && isLiteral(after)) {
      return literalOf(`${before.literal ?? ""}${after.literal ?? ""}`);
    }
    return { type: "joined", parts: [...partsOf(before), ...partsOf(after)] };
  }
  if (value.type === "choice") {
    return choose(
      value.condition,
      applyFilter(writer, name, value.then, args),
      applyFilter(writer, name, value.else, args),
    );
  }
  if (value.type === "joined") {
    const isApart = !isOwn && Object.hasOwn(BY_CHARACTER, name);
    if (!isApart) return applyFilter(writer, name, asOneText(writer, value, "filtered"), args);
    if (name === "downcase") {
      writer.findings.warn(
        "downcase on joined text",
        "Each part is put in small letters by itself, so a Greek sigma at its edge may take the other form",
      );
    }
    const parts = value.parts.map((part) =>
      typeof part !== "function" ? applyFilter(writer, name, part, args) : refuseJoined("filtered"),
    );
    return { type: "joined", parts };
  }
  if (isOwn) return withSimple(args, (each) => callOwn(writer, "filter", name, value, each));
  if (name === "default" && !second) return orDefault(writer, value, args[0] ?? literalOf(null));
  if (!Object.hasOwn(FILTERS, name)) {
    unsupported(
      `the filter ${quote(name)}`,
      "give a formatter of that name, or do it in the application",
    );
  }
  return withSimple(args, (each) => FILTERS[name]!(writer, value, each));
}

export interface FilterCall {
  readonly name: string;
  readonly args: readonly Value[];
}

const ESCAPES = /^(xml_)?escape$/;

/** `join`, with a `map` before it or an `escape` after it, is one loop here. Gives that, and the calls that are left. */
function asLoop(
  writer: Writer,
  value: Value,
  calls: readonly FilterCall[],
): [Value, readonly FilterCall[]] | undefined {
  const isOurs = (call: FilterCall | undefined, name: RegExp): call is FilterCall =>
    !!call && name.test(call.name) && !isGiven(writer, call.name);
  const map = isOurs(calls[0], /^map$/) ? calls[0] : undefined;
  const [joining, next, ...later] = calls.slice(map ? 1 : 0);
  if (!isOurs(joining, /^join$/)) return undefined;
  const [separator = literalOf(null)] = joining.args;
  const isEscaped =
    isOurs(next, ESCAPES) && isLiteral(separator) && !/[&<>"']/.test(`${separator.literal}`);
  if (!map && !isEscaped) return undefined;
  const loop = withSimple(
    [value, separator, map?.args[0] ?? literalOf(null)],
    ([list, between, property]) => {
      const member = map ? mapper(writer, list!, property!) : (item: Simple): Simple => item;
      return join(writer, list!, between, (item) =>
        isEscaped ? applyFilter(writer, next.name, member(item), next.args) : member(item),
      );
    },
  );
  return [loop, isEscaped ? later : calls.slice(map ? 2 : 1)];
}

export function applyFilters(writer: Writer, value: Value, calls: readonly FilterCall[]): Value {
  const [call, ...later] = calls;
  if (!call) return value;
  const [result, rest] = asLoop(writer, value, calls) ?? [
    applyFilter(writer, call.name, value, call.args),
    later,
  ];
  if (isTooWide(result)) throw tooWide();
  return applyFilters(writer, result, rest);
}
