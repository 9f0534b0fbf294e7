import { spendSteps } from "../formats/context";
import { checkLimit } from "../limits";
import { listFrame } from "../locale/list-frame";
import type { Block } from "../syntax/nodes";
import { emitText, reserveText, type Run, type TextPart } from "./run";

// Joining this many pieces at a time keeps a long list flat in memory.
const BATCH = 1024;

/**
 * Writes the items with their separators; undefined if there are none. An item waits
 * for the next, since only then is it known whether its separator is the last one.
 */
export function writeList(
  block: Block,
  items: Iterable<unknown>,
  run: Run,
  cost: number,
  writeItem: (item: unknown) => string,
): string | undefined {
  const { locale, language = locale, limits } = run.settings;
  const separator = block.quoted ? block.argument : undefined;
  const frameFor = (count: number, last: string): readonly string[] =>
    listFrame(language.base, block.argument === "or", count, last);
  const opening = reserveText(run);
  let longFrame: readonly string[] | undefined;
  let text = "";
  let batch: string[] = [];
  let length = 0;
  let count = 0;
  let gap: TextPart = opening;
  let waiting = "";

  for (const item of items) {
    spendSteps(run, cost);
    if (count > 1) gap.text = separator ?? (longFrame ??= frameFor(4, ""))[count > 2 ? 2 : 1]!;
    checkLimit(limits, "output", (length += gap.text.length + waiting.length));
    if (batch.push(gap.text, waiting) >= BATCH) {
      text += batch.join("");
      batch = [];
    }
    if (count++) gap = reserveText(run);
    waiting = writeItem(item);
  }
  if (count < 2) return count ? waiting : undefined;

  const frame =
    separator === undefined ? frameFor(Math.min(count, 4), waiting) : ["", separator, ""];
  opening.text = frame[0]!;
  gap.text = frame.at(-2)!;
  return opening.text + text + batch.join("") + gap.text + waiting + emitText(run, frame.at(-1)!);
}
