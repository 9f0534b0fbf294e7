// What Mustache and Handlebars share: a section that is a loop or a test by its value, and lines that hold only a tag.
import { quote } from "../base/errors";
import { unsupported } from "./findings";
import { looksLikeList } from "./guesses";
import { isNumeric, sure } from "./known";
import { UNESCAPED } from "./unescaped";
import { literalOf, withOwnStep, type Simple, type Value } from "./values";
import type { Writer } from "./writer";

/** Both print a list as JavaScript does. */
const COMMA: Simple = literalOf(",");

export function refuseData(): never {
  return unsupported("the data itself as a value", "give it a name in the data");
}

/** Prints the value of `{{a}}`, or of `{{{a}}}`. */
export function printTag(writer: Writer, value: Value, isEscaped: boolean): void {
  if (value.type !== "simple" || value.literal === null) return writer.print(value, COMMA);
  const { known, label } = value;
  const isHarmless = known.isSure && (isNumeric(known) || known.kind === "boolean");
  const isKeptRaw = !isEscaped && !isHarmless && writer.around.formatters.includes(UNESCAPED);
  if (isEscaped || isKeptRaw) writer.escapes = true;
  else if (!isHarmless) writer.raws.push({ offset: writer.findings.offset, label });
  writer.print(isKeptRaw ? withOwnStep(value, UNESCAPED, sure("text", true)) : value, COMMA);
}

/** Whether to write a section as a loop. With no field to tell, a sample does, or else its name. */
export function isLoop(writer: Writer, value: Simple): boolean {
  const { known, label } = value;
  if (known.isSure) return known.kind === "list";
  const isList = known.kind ? known.kind === "list" : looksLikeList(value);
  writer.findings.warn(
    "a section whose kind is not known",
    `The section ${quote(label)} is taken for ${isList ? "a loop, and any value but a list fails" : "a test, and a list would not be repeated"}; give its kind in fields`,
  );
  return isList;
}

/** White space that the old engine dropped: the end of one tag's line, and the indent of the next tag. */
export function addDropped(writer: Writer, text: string): void {
  const end = text.lastIndexOf("\n") + 1;
  writer.add("dropped", text.slice(0, end));
  writer.add("dropped", text.slice(end));
}

/** A key of digits is a place in a list. */
export function walkKeys(writer: Writer, start: Simple, keys: readonly string[]): Simple {
  return keys.reduce(
    (holder, key) =>
      writer.member(
        holder,
        /^(0|[1-9]\d{0,8})$/.test(key) && holder.known.kind !== "object" ? +key : key,
      ),
    start,
  );
}
