// The padding of an aligned block: blanks, which `url` encodes and `csv` puts inside a cell's quotes.
import type { Settings } from "../render/types";
import type { Extent, FieldReader } from "./field-reader";

const ENCODED_BLANK = "%20";

export function paddingExtent(width: number, { escape }: Settings): Extent {
  return escape === "url"
    ? { min: 0, max: width * ENCODED_BLANK.length, stop: /[^ %20]/g, grace: 0 }
    : { min: 0, max: width, stop: /[^ ]/g, grace: 0 };
}

/** How many blanks a text of that extent stands for; undefined if it is no padding. */
export function countBlanks(text: string): number | undefined {
  const blanks = text.replaceAll(ENCODED_BLANK, " ");
  return blanks.trim() ? undefined : blanks.length;
}

/** The reader of a CSV cell that stands at the padded end of a block with this alignment. */
export function withInnerPadding(reader: FieldReader, alignment: number): FieldReader {
  const padding = alignment > 0 ? /(?<=^") +/ : /(?<! ) +(?="$)/;
  return {
    ...reader,
    read(written, run) {
      const blanks = padding.exec(written)?.[0].length ?? 0;
      const inner = blanks ? reader.read(written.replace(padding, ""), run) : undefined;
      const isPadding = inner && inner.text.length + blanks <= Math.abs(alignment);
      return isPadding ? { ...inner, blanks } : reader.read(written, run);
    },
  };
}
