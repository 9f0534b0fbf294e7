// A cell that only starts with a quotation, such as `"Big Jim" Hale`, which tab-separated files never quote.
import { LONGEST_RECORD } from "../files/text-stream";

/** Quotes each such cell properly. `lines` must end where a line does. */
export function requote(lines: string, delimiter: string): string {
  if (!lines.includes('"')) return lines;
  const edge = `\\n\\u{${delimiter.codePointAt(0)!.toString(16)}}`;
  const cell = new RegExp(`(?<=^|[${edge}]) *("[^"${edge}]+" *[^\\s"${edge}][^${edge}]*)`, "gu");
  return lines.replace(cell, (_, text: string) => `"${text.trimEnd().replaceAll('"', '""')}"`);
}

export async function* requoted(
  stream: AsyncIterable<string>,
  delimiter: string,
): AsyncGenerator<string> {
  let rest = "";
  for await (const piece of stream) {
    // A runaway line is passed on, for the parser to refuse.
    const end = rest.length > LONGEST_RECORD ? piece.length : piece.lastIndexOf("\n") + 1;
    if (end) yield requote(rest + piece.slice(0, end), delimiter);
    rest = end ? piece.slice(end) : rest + piece;
  }
  yield requote(rest, delimiter);
}
