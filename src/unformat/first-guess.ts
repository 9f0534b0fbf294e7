import type { Run } from "../render/types";
import type { Plan } from "./plan";

/**
 * The walk that the search would try first, each field ending where the text after it first
 * appears. Most lines fit so, and without the search's bookkeeping they take a third less time.
 * Gives the value of each slot, or undefined to leave the text to the search.
 */
export function firstGuess(plan: Plan, text: string, run: Run): unknown[] | undefined {
  const values: unknown[] = new Array(plan.slots.length);
  let at = 0;
  let element = plan.first;
  if (element.kind === "literal") {
    if (!text.startsWith(element.text)) return undefined;
    at = element.text.length;
    element = element.next;
  }
  while (element.kind === "stretch") {
    const { next, reader, slot } = element;
    if (slot?.uses !== 1 || (next.kind !== "literal" && next.kind !== "end")) return undefined;
    const end = next.kind === "literal" ? text.indexOf(next.text, at + element.min) : text.length;
    const reading =
      end >= at + element.min && end <= at + element.max && reader!.read(text.slice(at, end), run);
    if (!reading || reading.overflows) return undefined;
    values[slot.index] = reading.value;
    at = next.kind === "literal" ? end + next.text.length : end;
    element = next.kind === "literal" ? next.next : next;
  }
  return element.kind === "end" && at === text.length ? values : undefined;
}
