// The block `list`.
import { checkLimit } from "../../base/limits";
import { itemCost } from "../../formats/list-cost";
import { listFrame, wordsBefore } from "../../locale/list-frame";
import { sizeOf } from "../../resolve/kinds";
import { requireItems } from "../../values/read-value";
import type { CompiledCall } from "./call";
import { spelt } from "./pieces";

/** Joins the texts of one item or more. */
export type Join = (call: CompiledCall, texts: readonly string[]) => string;

export function joinedBy(between: string, beforeLast: string = between, lead: string = ""): Join {
  return (_, texts) =>
    lead +
    (texts[1] === undefined ? "" : texts.slice(0, -1).join(between) + beforeLast) +
    texts.at(-1);
}

export function joinedInWords(isOr: boolean): Join {
  return (call, texts) => {
    const count = texts.length;
    if (count < 2) return texts[0]!;
    const [long, own] = [
      listFrame(call.language, isOr, 4, ""),
      listFrame(call.language, isOr, Math.min(count, 4), spelt(call, texts.at(-1)!)),
    ];
    const pieces = texts.map(
      (text, at) =>
        (at ? wordsBefore(at + 1, at + 1 === count, at + 1 === count ? own : long) : own[0]!) +
        text,
    );
    return pieces.join("") + own.at(-1);
  };
}

/** Undefined for a list with no items. `more` is given how many are left after the first `most`. */
export function writeList(
  call: CompiledCall,
  value: unknown,
  join: Join,
  each: (item: unknown, position: number) => string,
  most: number = Infinity,
  more?: (left: number) => string,
): string | undefined {
  const items = requireItems(value);
  const [size, cost] = [sizeOf(items), itemCost(items, 1)];
  const texts: string[] = [];
  let count = 0;
  for (const item of items) {
    checkLimit(call.limits, "steps", ++count * cost);
    if (count <= most) texts.push(each(item ?? null, count));
    else if (size !== undefined) {
      count = size;
      break;
    }
  }
  if (count > most) texts.push(more!(count - most));
  return texts.length ? join(call, texts) : undefined;
}
