// An application's own helper or filter, as a call of its formatter.
import { quote } from "../base/errors";
import { isReserved } from "../parse/blocks";
import { sure } from "./known";
import { HOLE } from "./pieces";
import { asArgument, quoted, withOwnStep, withSteps, withTail, type Simple } from "./values";
import { NO_VALUE, type Writer } from "./writer";

/** The helper's own name, where a formatter can have that. */
function formatterNameOf(name: string): string {
  return isReserved(name) ? `my_${name}` : name.replace(/[^\p{L}\p{N}_]/gu, "_");
}

export function isGiven({ around }: Writer, name: string): boolean {
  return around.formatters.includes(formatterNameOf(name));
}

/** A literal before a step, and one in `or`, is text; under a name, a number stays one. */
export function withItsType(writer: Writer, value: Simple): Simple {
  const { literal, known, steps } = value;
  if (known.madeBy === "split") return withSteps(value, ["plus(0)"], sure("integer"));
  const mayBecomeText =
    literal === undefined ? /^or\([-\d]/.test(steps.at(-1) ?? "") : typeof literal !== "string";
  if (mayBecomeText) return writer.named(value, true);
  return known.mayBeNil ? value : withTail(value);
}

function warnOfCall(
  { findings }: Writer,
  name: string,
  { known, label }: Simple,
  args: readonly Simple[],
): void {
  if (known.mayBeNil || args.some((each) => each.known.kind !== "text" || each.known.mayBeNil)) {
    findings.warn(
      "a formatter is called in another way",
      `As a formatter, ${quote(name)} gets its arguments as text, and is not called for a value that is null or missing`,
    );
  }
  if (known.isSure && (known.members || known.item)) {
    findings.warn(
      "a formatter that takes a whole object or list",
      `A render under these fields does not hand ${quote(label)} to ${quote(name)}; pass it one member, or list that path without its members`,
    );
  }
  if (known.madeBy === "sum") {
    findings.warn(
      "a formatter after a sum",
      `After a sum with a fraction, ${quote(name)} gets an exact decimal; have it call Number(value)`,
    );
  }
}

/** `noun` says what the old engine calls it. */
export function callOwn(
  writer: Writer,
  noun: string,
  name: string,
  value: Simple,
  given: readonly Simple[],
): Simple {
  const formatter = formatterNameOf(name);
  const args = given.map((each) => writer.namedOrEmpty(each));
  if (!isGiven(writer, name)) {
    const remedy = `give it in formatters${formatter === name ? "" : ` as ${quote(formatter)}`}`;
    writer.findings.add(
      "unknown-helper",
      `the ${noun} ${quote(name)}`,
      `The ${noun} ${quote(name)} is the application's own; ${remedy}`,
    );
    // This step must fail, but null would skip it, and after a date's pattern it would be more of that.
    return withSteps(
      writer.namedOrEmpty(value),
      [`${HOLE}(${[quoted(name), ...args.map(asArgument)].join(", ")})`],
      NO_VALUE.known,
      args,
    );
  }
  writer.helpers.set(name, formatter);
  warnOfCall(writer, name, value, given);
  const step = formatter + (args.length ? `(${args.map(asArgument).join(", ")})` : "");
  return withOwnStep(
    withItsType(writer, value),
    step,
    { isSure: true, mayBeNil: true, madeBy: "formatter" },
    args,
  );
}
