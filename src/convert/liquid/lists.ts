// Liquid's filters for lists, and the members `size`, `first` and `last`.
import { quote } from "../../base/errors";
import { unsupported } from "../findings";
import { isNumeric, itemOf, memberOf, sure, type Known } from "../known";
import { asArgument, isPlainName, literalOf, withSteps, type Simple, type Value } from "../values";
import type { Writer } from "../writer";
import type { Filter } from "./filter";
import { onText } from "./texts";

/** For a member that is named `size`. */
export function warnOfKeyCount({ findings }: Writer, label: string, { mayBeNil }: Known): void {
  if (!mayBeNil) return;
  findings.warn(
    "a name that means something there",
    `Where the data lacked ${quote(label)}, Liquid gave the count of the keys beside it; now it is nil`,
  );
}

/** An object's own member of such a name wins. */
export function memberIn(
  writer: Writer,
  holder: Simple,
  key: string | number,
  label: string,
): Simple {
  const { kind, members } = holder.known;
  const ours = new Map<unknown, string | number>([
    ["size", "length"],
    ["first", 0],
    ["last", -1],
  ]).get(key);
  if (typeof key === "number" && kind === "text") unsupported("a position in text", "use slice");
  const own = members?.get(`${key}`);
  if (own && key === "size") warnOfKeyCount(writer, label, own);
  if (ours === undefined || own) return writer.member(holder, key, label);
  writer.findings.assume(
    holder,
    key === "size" ? ["list", "text"] : ["list"],
    `asked for its ${key}`,
  );
  const found = writer.member(holder, ours, label);
  return key === "size" ? { ...found, known: sure("integer", holder.known.mayBeNil) } : found;
}

function onList(
  writer: Writer,
  value: Simple,
  steps: readonly string[],
  args: readonly Simple[] = [],
): Simple {
  writer.findings.assume(value, ["list"], "changed");
  if (value.literal !== undefined) unsupported("a list's filter on nil", "delete it");
  return withSteps(value, steps, { ...value.known, kind: "list", isSure: true }, args);
}

/** The path of each item that an argument names, and what is known of it. */
function propertyOf(list: Simple, given: Simple | undefined): [path: string, known: Known] {
  if (!given || given.literal === null) return ["", itemOf(list.known)];
  const keys = typeof given.literal === "string" ? given.literal.split(".") : [""];
  if (!keys.every(isPlainName)) unsupported("a property that is not a plain name", "write it out");
  return [keys.join("."), keys.reduce(memberOf, itemOf(list.known))];
}

function wholeNumber(writer: Writer, value: Simple): Simple {
  writer.findings.assume(value, ["integer"], "a place in a list");
  if (value.literal === undefined) {
    writer.findings.warn(
      "a place from the data",
      `${quote(value.label)} is taken for a count from 0, and a negative or missing one may differ`,
    );
  }
  return writer.named(value);
}

/** The step for `length` items from `start`; with no length, all from there. */
export function sliceStep(
  writer: Writer,
  start: Simple,
  length: Simple | undefined,
): [step: string, args: Simple[]] {
  const [from, count] = [wholeNumber(writer, start), length && wholeNumber(writer, length)];
  if (from.literal === null || count?.literal === null || Number(count?.literal) < 0) {
    unsupported("a count that is nil or negative", "write a number from 0");
  }
  if (!count) return [`slice(${asArgument(from)})`, [from]];
  const isWritten = typeof from.literal === "number" && typeof count.literal === "number";
  const sum = Number(from.literal) + Number(count.literal);
  if (isWritten && from.literal < 0) {
    writer.findings.warn(
      "a place from the end",
      "A place before the start now counts as the start, where it gave nothing",
    );
    if (sum >= 0) return [`slice(${from.head})`, []];
  }
  const end = isWritten
    ? literalOf(sum)
    : from.literal === 0
      ? count
      : writer.named(withSteps(from, [`plus(${asArgument(count)})`], sure("integer"), [count]));
  return [`slice(${asArgument(from)}, ${asArgument(end)})`, [from, end]];
}

function endOf(key: "first" | "last"): Filter {
  return (writer, value) => {
    if (value.known.kind === "text") unsupported(`the filter ${quote(key)} on text`, "use slice");
    // Of nil it gave empty text, which is true.
    if (value.known.mayBeNil && value.known.isSure) {
      writer.findings.warn(
        "a list that is nil",
        `Where ${quote(value.label)} is nil, its ${key} is nil, and no longer empty text`,
      );
    }
    return memberIn(writer, value, key, `${value.label}.${key}`);
  };
}

/** Liquid makes an empty list of nil, which is true where ours stays null. */
function warnOfNil(writer: Writer, { known, label }: Simple): void {
  if (known.mayBeNil && known.isSure) {
    writer.findings.warn(
      "a list that is nil",
      `Where ${quote(label)} is nil, it stays so, and is no longer an empty list`,
    );
  }
}

export function join(
  writer: Writer,
  value: Simple,
  given: Simple = literalOf(null),
  pick?: (item: Simple) => Value,
): Value {
  writer.findings.assume(value, ["list"], "joined");
  if (given.literal === undefined) writer.findings.assume(given, ["text"], "a separator");
  const separator =
    given.literal === null
      ? literalOf(" ")
      : writer.named(
          given.known.mayBeNil ? withSteps(given, ['default(" ")'], sure("text")) : given,
        );
  // A list that is not known has had its warning, so its items need none.
  const { isSure, item } = value.known;
  const items = { ...value, known: { ...value.known, item: isSure || pick ? item : sure("text") } };
  return { type: "joined", parts: [() => writer.printList(items, separator, pick)] };
}

/** What `map` takes from each item. */
export function mapper(writer: Writer, list: Simple, property: Simple): (item: Simple) => Simple {
  const [path] = propertyOf(list, property);
  if (!path) unsupported("map with no property", "give it one");
  const member = (holder: Simple, key: string): Simple =>
    memberIn(writer, holder, key, `${holder.label}.${key}`);
  return (item) => path.split(".").reduce(member, item);
}

export const LIST_FILTERS: Readonly<Record<string, Filter>> = {
  size(writer, value) {
    if (value.known.kind === "text") {
      writer.findings.warn(
        "the size of text",
        `An emoji in ${quote(value.label)} counts as 2, where newer versions of LiquidJS count 1`,
      );
    }
    const size = memberIn(writer, value, "size", `${value.label}.size`);
    return size.known.mayBeNil ? withSteps(size, ["or(0)"], sure("integer")) : size;
  },
  first: endOf("first"),
  last: endOf("last"),
  join: (writer, value, [separator]) => join(writer, value, separator),
  reverse: (writer, value) => (warnOfNil(writer, value), onList(writer, value, ["reverse"])),
  slice(writer, value, [start, length = literalOf(1)]) {
    const [step, args] = sliceStep(writer, start ?? literalOf(null), length);
    warnOfNil(writer, value);
    if (value.known.kind === "list") return onList(writer, value, [step], args);
    writer.findings.warn(
      "slice on text",
      `${quote(value.label)} is cut by graphemes, so that no accent or emoji is split`,
    );
    return onText(writer, value, [step], args);
  },
  sort(writer, value, [property]) {
    const [path, known] = propertyOf(value, property);
    warnOfNil(writer, value);
    if (!isNumeric(known) || !known.isSure || known.mayBeNil) {
      writer.findings.warn(
        "sort",
        `${quote(value.label)} is sorted by the locale, with capitals among the small letters, and numerals by their value`,
      );
    }
    return onList(writer, value, [path ? `sort(${path})` : "sort"]);
  },
  where(writer, value, [property, given]) {
    const [path, known] = propertyOf(value, property);
    if (!path || given?.literal === null || given?.literal === false) {
      unsupported("where with nil or false", "put an if inside the loop");
    }
    const wanted = given && given.literal !== true ? writer.named(given) : undefined;
    const isExact =
      known.isSure &&
      (wanted
        ? (isNumeric(known) && typeof wanted.literal === "number") ||
          (known.kind === "text" &&
            /^[a-z ]+$/i.test(`${wanted.literal ?? 0}`) &&
            typeof wanted.literal === "string")
        : known.kind === "boolean");
    warnOfNil(writer, value);
    if (!isExact) {
      writer.findings.warn(
        "where",
        `${quote(path)} is tested as our if does, where 0 and empty text are false, and "1" is 1`,
      );
    }
    return onList(
      writer,
      value,
      [`where(${path}${wanted ? `, ${asArgument(wanted)}` : ""})`],
      wanted ? [wanted] : [],
    );
  },
  sum(writer, value, [property]) {
    const [path, known] = propertyOf(value, property);
    const isWhole = known.isSure && known.kind === "integer" && !(path && known.mayBeNil);
    if (!isWhole) {
      writer.findings.warn(
        "sum",
        `The sum of ${quote(value.label)} is exact, and fails for an item that is no number or lacks the property`,
      );
    }
    const total = onList(writer, value, [
      path ? `sum(${path})` : "sum",
      ...(value.known.mayBeNil ? ["or(0)"] : []),
    ]);
    return { ...total, known: isWhole ? sure("integer") : { ...sure("number"), madeBy: "sum" } };
  },
};
