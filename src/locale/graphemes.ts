import { intl } from "./intl";

/** Whether each character is one grapheme and one column, as in Latin, Greek and Cyrillic with no loose accents. */
export function isSimpleText(text: string): boolean {
  return /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u0482\u048a-\u052f\u2010-\u2027€]*$/.test(text);
}

// V8 copies the whole input for each segment, so it gets a little at a time.
const CHUNK = 128;

/** The text's graphemes. `onRead` is told the length of each stretch that is segmented. */
export function* graphemesOf(text: string, onRead: (length: number) => void): Generator<string> {
  const segmenter = intl("Segmenter", "en", {});
  let end = 0;
  for (let size = CHUNK; end < text.length;) {
    const chunk = text.slice(end, end + size);
    const graphemes = Array.from(segmenter.segment(chunk), ({ segment }) => segment);
    onRead(chunk.length);
    // The chunk's edge may have split a surrogate pair, and with it the grapheme before.
    if (end + size < text.length) graphemes.splice(-2);
    size = graphemes.length ? CHUNK : size * 2;
    for (const grapheme of graphemes) {
      yield grapheme;
      end += grapheme.length;
    }
  }
}
