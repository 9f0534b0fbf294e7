// Liquid's truth and its comparisons. Only nil and false are false there.
import { quote } from "../../base/errors";
import { holdsFor, refuseJoined } from "../choices";
import { unsupported } from "../findings";
import { looksLikeCount, looksLikeFlag } from "../guesses";
import { isNumeric, sure, type Known } from "../known";
import { and, not, or, test, withSteps, type Condition, type Simple, type Value } from "../values";
import type { Writer } from "../writer";

/** `blank` and `empty` are no values, and can only be compared with. */
export type Operand = Value | "blank" | "empty";

/** What is true to us, where 0, empty text and an empty list are not. */
export function ourTruth(writer: Writer, value: Simple): Condition {
  if (value.literal !== undefined) return !!value.literal;
  const named = writer.named(value);
  return test(named.head, named);
}

function tested(writer: Writer, value: Simple, rest: string): Condition {
  const named = writer.named(value, true);
  return test(named.head + rest, named);
}

export function isTruthy(writer: Writer, given: Value): Condition {
  return holdsFor(given, (value) => {
    if (value.type === "joined") return true;
    const { literal, label } = value;
    if (literal !== undefined) return literal !== null && literal !== false;
    const isGuessed = !value.known.kind && !value.known.isSure && looksLikeFlag(value);
    const known: Known = isGuessed ? { ...value.known, kind: "boolean" } : value.known;
    if (!known.isSure) {
      const what = isNumeric(known)
        ? "is taken for a number"
        : known.kind && !/text|list/.test(known.kind)
          ? "is taken for no number, text or list"
          : "is taken for no number";
      writer.findings.warn(
        "0, which was true",
        `${quote(label)} ${what}, since 0 and empty ones were true in Liquid; give its kind in fields`,
      );
    }
    if (known.madeBy === "formatter") {
      writer.findings.warn(
        "0, which was true",
        `Where a formatter gives 0 for ${quote(label)}, that is now false`,
      );
    }
    const own = ourTruth(writer, value);
    if (isNumeric(known)) return or(own, tested(writer, value, " is 0"));
    if (known.kind === "text" && known.isSure) return or(own, tested(writer, value, ' is ""'));
    return !known.kind || known.kind === "text" || known.kind === "list"
      ? or(own, tested(writer, value, ".length is 0"))
      : own;
  });
}

/** `default` stands in only for null and for what is missing, so any other value that is false stays false. */
function isNil(writer: Writer, value: Simple): Condition {
  const { literal, known } = value;
  if (literal !== undefined) return literal === null;
  if (known.isSure && known.kind && known.kind !== "boolean") return not(isTruthy(writer, value));
  return and(
    not(ourTruth(writer, value)),
    ourTruth(writer, withSteps(value, ['default("nil")'], known)),
  );
}

function isBlank(writer: Writer, value: Simple): Condition {
  const { literal, known } = value;
  // To LiquidJS, a value that is nil is blank, and the word nil is not.
  if (literal === null && value.label === "null") {
    unsupported("nil compared with blank", "write true or false");
  }
  if (literal !== undefined) {
    return (
      literal === null || literal === false || (typeof literal === "string" && !literal.trim())
    );
  }
  if (isNumeric(known)) return not(isTruthy(writer, value));
  if (!known.isSure) {
    writer.findings.assume(value, ["text", "list", "boolean"], "compared with blank");
  } else if (/^(object|instant|date)$/.test(known.kind ?? "")) {
    writer.findings.warn(
      "an object with no keys",
      `${quote(value.label)} was blank where it had no keys, as a Date has none, and is not now`,
    );
  }
  const mayBeText = !known.kind || known.kind === "text";
  return not(
    ourTruth(
      writer,
      mayBeText
        ? withSteps(value, [known.isSure && known.kind ? "trim" : 'or("")'], sure("text", true))
        : value,
    ),
  );
}

function isEmpty(writer: Writer, value: Simple): Condition {
  if (value.literal !== undefined) return value.literal === "";
  if (value.known.isSure && (isNumeric(value.known) || value.known.kind === "boolean")) {
    return false;
  }
  writer.findings.assume(value, ["text", "list"], "compared with empty");
  return tested(writer, value, ".length is 0");
}

/** We compare text that spells a number, a date or a length of time by what it spells. */
const SPELLS_VALUE = /^\s*([+-]?\.?\d|-?P[\dT])|\d\d:\d\d|^\/Date/;

function warnOfSpelling(writer: Writer, { label }: Simple): void {
  writer.findings.warn(
    "text that spells a number",
    `${quote(label)} is compared by value where it spells a number or a date, so that "1.0" is "1"`,
  );
}

function between(writer: Writer, left: Simple, word: string, right: Simple): Condition {
  const [one, other] = [
    writer.named(left, left.literal !== undefined && right.literal !== undefined),
    writer.named(right),
  ];
  return test(`${one.head} ${word} ${other.head}`, one, other);
}

function isOtherKind({ known }: Simple, other: Simple): boolean {
  const family = ({ kind }: Simple["known"]): string | undefined =>
    kind === "integer" ? "number" : /^(day|date|instant)$/.test(kind ?? "") ? undefined : kind;
  return (
    known.isSure &&
    other.known.isSure &&
    !!family(known) &&
    !!family(other.known) &&
    family(known) !== family(other.known)
  );
}

function equals(writer: Writer, left: Simple, right: Simple): Condition {
  if (left.literal !== undefined) {
    return right.literal === undefined
      ? equals(writer, right, left)
      : left.literal === right.literal;
  }
  const { findings } = writer;
  const { literal } = right;
  if (literal === null) return isNil(writer, left);
  if (isOtherKind(left, right) && !(left.known.mayBeNil && right.known.mayBeNil)) return false;
  if (typeof literal === "boolean") {
    findings.assume(left, ["boolean"], "compared");
    return literal
      ? ourTruth(writer, left)
      : and(not(ourTruth(writer, left)), not(isNil(writer, left)));
  }
  const isFlag = [left, right].every(({ known }) => known.kind === "boolean");
  const isNumber =
    isNumeric(right.known) ||
    (literal === undefined && (isNumeric(left.known) || [left, right].some(looksLikeCount)));
  for (const each of [left, right]) {
    findings.assume(
      each,
      isFlag ? ["boolean"] : isNumber ? ["number"] : ["text", "day"],
      "compared",
    );
  }
  if (!isFlag && !isNumber && (literal === undefined || SPELLS_VALUE.test(`${literal}`))) {
    warnOfSpelling(writer, left);
  }
  if (left.known.mayBeNil && right.known.mayBeNil) {
    findings.warn(
      "nil in a comparison",
      `${quote(left.label)} and ${quote(right.label)} were equal where both were nil, and are not now`,
    );
  }
  return between(writer, left, "is", right);
}

const ORDERS: Readonly<
  Record<string, readonly [word: string, holds: (one: number, other: number) => boolean]>
> = {
  ">": ["over", (one, other) => one > other],
  "<": ["under", (one, other) => one < other],
  ">=": ["from", (one, other) => one >= other],
  "<=": ["upto", (one, other) => one <= other],
};

function orders(writer: Writer, left: Simple, operator: string, right: Simple): Condition {
  const [word, holds] = ORDERS[operator]!;
  if (left.literal === null || right.literal === null) return false;
  const sides = [left, right];
  if (sides.some(({ known }) => known.isSure && !isNumeric(known) && known.kind)) {
    writer.findings.warn(
      "the order of texts or dates",
      `${quote(left.label)} is compared as a date or in the locale's order, and was compared as JavaScript does`,
    );
  } else for (const each of sides) writer.findings.assume(each, ["number"], "compared");
  // Null counted as 0 there.
  const [one, other] = sides.map(({ literal, known }) => (known.mayBeNil ? 0 : literal));
  const nils = sides.filter(({ known }) => known.mayBeNil && known.isSure);
  if (
    nils.length &&
    (one === undefined ||
      other === undefined ||
      sides.every(({ known }) => known.mayBeNil) ||
      holds(Number(one), Number(other)))
  ) {
    writer.findings.warn(
      "nil in a comparison",
      `Where ${nils.map(({ label }) => quote(label)).join(" or ")} is null, it counted as 0, and now the test fails`,
    );
  }
  return between(writer, left, word, right);
}

function contains(writer: Writer, left: Simple, right: Simple): Condition {
  const { findings } = writer;
  const { kind, item, isSure } = left.known;
  if (left.literal === null) return false;
  if (right.literal === null || typeof right.literal === "boolean") {
    unsupported("contains with nil, true or false", "test the items in a loop");
  }
  findings.assume(left, ["text", "list"], "searched");
  const isNumbers = kind === "list" && isNumeric(item ?? right.known);
  findings.assume(right, isNumbers ? ["number"] : ["text"], "searched for");
  if (kind === "list" && isSure) {
    findings.assume(
      { ...left, known: item ?? { isSure: false, mayBeNil: true }, label: `${left.label}[]` },
      isNumbers ? ["number"] : ["text"],
      "compared",
    );
  }
  if (right.known.mayBeNil && right.known.isSure) {
    findings.warn(
      "nil in a comparison",
      `Where ${quote(right.label)} is nil, the test now always fails`,
    );
  }
  if (
    kind !== "text" &&
    !isNumbers &&
    (right.literal === undefined || SPELLS_VALUE.test(`${right.literal}`))
  ) {
    warnOfSpelling(writer, right);
  }
  return between(writer, left, "has", right);
}

function forBoth(
  left: Value,
  right: Value,
  holds: (one: Simple, other: Simple) => Condition,
): Condition {
  return holdsFor(left, (one) =>
    holdsFor(right, (other) =>
      one.type === "simple" && other.type === "simple"
        ? holds(one, other)
        : refuseJoined("compared"),
    ),
  );
}

export function compare(
  writer: Writer,
  left: Operand,
  operator: string,
  right: Operand,
): Condition {
  if (operator === "!=" || operator === "<>") return not(compare(writer, left, "==", right));
  if (typeof left === "string" || typeof right === "string") {
    const [word, value] = typeof left === "string" ? [left, right] : [right, left];
    if (operator !== "==" || typeof value === "string") {
      unsupported(`${operator} with blank or empty`, "compare a value with == or !=");
    }
    return holdsFor(value, (each) =>
      each.type === "joined"
        ? refuseJoined("compared")
        : (word === "blank" ? isBlank : isEmpty)(writer, each),
    );
  }
  if (operator === "==") return forBoth(left, right, (one, other) => equals(writer, one, other));
  if (operator === "contains") {
    return forBoth(left, right, (one, other) => contains(writer, one, other));
  }
  if (!Object.hasOwn(ORDERS, operator)) {
    unsupported(`the operator ${operator}`, "write it with and, or and the comparisons");
  }
  return forBoth(left, right, (one, other) => orders(writer, one, operator, other));
}
