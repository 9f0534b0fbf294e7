// Under `trimBlocks`, a block that stands alone on its line takes the line with it.
import type { PlaceholderNode } from "../parse/nodes";
import { writeFound } from "./missing";
import { emitText, partCount } from "./parts";
import type { Field, Run, Writing } from "./types";

export function onOwnLine(
  { before, after }: NonNullable<PlaceholderNode["line"]>,
  usual: Writing,
): Writing {
  function write(value: unknown, run: Run, field: Field): string {
    const { parts } = run;
    const firstPart = partCount(run);
    const text = writeFound(field, usual, value, run);
    if (!text && !parts?.hasElementFrom(firstPart)) return "";
    const end = partCount(run);
    emitText(run, before);
    parts?.move(end, firstPart);
    return before + text + emitText(run, after);
  }
  return { write, takesMissing: true, choose: usual.choose };
}
