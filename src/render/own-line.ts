// Under `trimBlocks`, a block that stands alone on its line takes the line with it.
import type { PlaceholderNode } from "../parse/nodes";
import { writeFound } from "./missing";
import { emitText, movePart, isNoTextMark } from "./parts";
import type { Field, Run, Writing } from "./types";

export function onOwnLine(
  { before, after }: NonNullable<PlaceholderNode["line"]>,
  usual: Writing,
): Writing {
  function write(value: unknown, run: Run, field: Field): string {
    const { parts } = run;
    const firstPart = parts?.length ?? 0;
    const text = writeFound(field, usual, value, run);
    if (!text && !parts?.slice(firstPart).some(isNoTextMark)) return "";
    const end = parts?.length ?? 0;
    emitText(run, before);
    if (parts) movePart(parts, end, firstPart);
    return before + text + emitText(run, after);
  }
  return { write, takesMissing: true, choose: usual.choose };
}
