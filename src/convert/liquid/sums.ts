// Liquid's filters for numbers. Nil counts as 0 there, and its sums are binary where ours are exact.
import { quote } from "../../base/errors";
import { mapSimple } from "../choices";
import { unsupported } from "../findings";
import { isNumeric, sure } from "../known";
import {
  asArgument,
  choose,
  literalOf,
  test,
  withSteps,
  type Condition,
  type Simple,
  type Value,
} from "../values";
import type { Writer } from "../writer";
import type { Filter } from "./filter";

function asNumber(writer: Writer, value: Simple): Simple {
  const { literal, known } = value;
  if (literal !== undefined) return literalOf(Number(literal) || 0);
  if (known.kind === "text" || known.madeBy === "formatter") {
    writer.findings.warn(
      "a sum on text",
      `${quote(value.label)} is taken for a numeral; other text counted as 0, and now fails`,
    );
  } else writer.findings.assume(value, ["number"], "reckoned with");
  const kind = known.kind === "integer" ? known.kind : "number";
  // What is not known has been warned of, and is a number from here on.
  const number = {
    ...sure(known.isSure ? kind : "number"),
    ...(isNumeric(known) && known.madeBy && { madeBy: known.madeBy }),
  };
  return withSteps(value, known.mayBeNil ? ["or(0)"] : [], number);
}

function step(
  writer: Writer,
  value: Simple,
  name: string,
  given: Simple,
  isWhole: boolean,
): Simple {
  const argument = writer.named(given);
  return withSteps(
    value,
    [`${name}(${asArgument(argument)})`],
    isWhole ? sure("integer") : { ...sure("number"), madeBy: "sum" },
    [argument],
  );
}

function isWhole(...values: Simple[]): boolean {
  return values.every(({ known }) => known.kind === "integer");
}

function warnOfFractions(writer: Writer, { label }: Simple): void {
  writer.findings.warn(
    "a sum on fractions",
    `Sums on ${quote(label)} are now exact, so that 0.1 plus 0.2 is 0.3, and no longer 0.30000000000000004`,
  );
}

function compared(writer: Writer, left: Simple, word: string, right: Simple): Condition {
  const [one, other] = [writer.named(left, true), writer.named(right)];
  return test(`${one.head} ${word} ${other.head}`, one, other);
}

/** No step rounds one way, so the nearest whole number is corrected. */
function rounded(writer: Writer, value: Simple, way: "floor" | "ceil"): Value {
  if (isWhole(value)) return value;
  const named = writer.named(value);
  const nearest = writer.named(withSteps(named, ["round"], sure("integer")));
  const [word, correction] = way === "floor" ? ["over", "minus(1)"] : ["under", "plus(1)"];
  return choose(
    compared(writer, nearest, word, named),
    withSteps(nearest, [correction], sure("integer")),
    nearest,
  );
}

function divided(writer: Writer, value: Simple, divisor: Simple): Simple {
  if (divisor.literal === 0) unsupported("a division by zero", "it gave no number");
  if (divisor.literal === undefined) {
    writer.findings.warn(
      "a division by zero",
      `Where ${quote(divisor.label)} is 0, the render now fails`,
    );
  }
  return step(writer, value, "divide", divisor, false);
}

/** Less half of the largest remainder, a whole number's quotient is nearest to its floor. */
function floorDivided(writer: Writer, value: Simple, divisor: Simple): Value {
  const size = Number(divisor.literal);
  if (!isWhole(value, divisor) || !(size > 0)) {
    return rounded(writer, divided(writer, value, divisor), "floor");
  }
  return withSteps(
    value,
    [`minus(${(size - 1) / 2})`, `divide(${size})`, "round"],
    sure("integer"),
  );
}

/** For a filter that takes one number. */
function withNumber(
  convert: (writer: Writer, value: Simple, other: Simple, rest: readonly Simple[]) => Value,
): Filter {
  return (writer, value, [other, ...rest]) =>
    other
      ? convert(writer, asNumber(writer, value), asNumber(writer, other), rest)
      : unsupported("a sum with no argument", "give it one");
}

function sum(name: string): Filter {
  return withNumber((writer, value, other) => {
    if (!isWhole(value, other)) warnOfFractions(writer, value);
    return step(writer, value, name, other, isWhole(value, other));
  });
}

export const NUMBER_FILTERS: Readonly<Record<string, Filter>> = {
  plus: sum("plus"),
  minus: sum("minus"),
  times: sum("times"),
  divided_by: withNumber((writer, value, divisor, [floors]) => {
    if (floors && floors.literal === undefined) {
      unsupported("a division whose kind comes from the data", "write true or false");
    }
    if (floors?.literal && isWhole(value, divisor)) return floorDivided(writer, value, divisor);
    writer.findings.warn(
      "a division",
      `The quotient of ${quote(value.label)} has up to 28 digits, so round it. It keeps its fraction, as in LiquidJS; Ruby's Liquid drops that of whole numbers`,
    );
    return floors?.literal ? floorDivided(writer, value, divisor) : divided(writer, value, divisor);
  }),
  modulo: withNumber((writer, given, divisor) => {
    const [value, whole] = [writer.named(given), isWhole(given, divisor)];
    if (!whole) warnOfFractions(writer, value);
    const remainder = (times: Simple): Value =>
      step(writer, value, "minus", step(writer, times, "times", divisor, whole), whole);
    return mapSimple(floorDivided(writer, value, divisor), remainder, "reckoned with");
  }),
  floor: (writer, value) => rounded(writer, asNumber(writer, value), "floor"),
  ceil: (writer, value) => rounded(writer, asNumber(writer, value), "ceil"),
  round(writer, value, [given]) {
    const [number, places] = [asNumber(writer, value), given && asNumber(writer, given)];
    if (places) writer.findings.assume(places, ["integer"], "the places to round to");
    return places?.literal === 0 || !places
      ? withSteps(number, ["round"], sure("integer"))
      : step(writer, number, "round", places, isWhole(number));
  },
  abs(writer, given) {
    const value = writer.named(asNumber(writer, given));
    return choose(
      compared(writer, value, "under", literalOf(0)),
      withSteps(value, ["times(-1)"], value.known),
      value,
    );
  },
  at_least: withNumber((writer, value, least) =>
    choose(compared(writer, value, "under", least), least, writer.named(value)),
  ),
  at_most: withNumber((writer, value, most) =>
    choose(compared(writer, value, "over", most), most, writer.named(value)),
  ),
};
