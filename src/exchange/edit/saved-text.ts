// A file's text to edit, and the way back to bytes with its own encoding, mark and line ends.
import { isUtf8 } from "node:buffer";
import { markedUtf16 } from "../../files/decode";
import { invalidFile } from "../../files/file-error";

export interface SavedText {
  /** With line feeds, unless the file mixes its line ends. */
  readonly text: string;
  readonly toBytes: (text: string) => Uint8Array;
}

export function toSavedText(bytes: Uint8Array, file: string): SavedText {
  const utf16 = markedUtf16(bytes);
  if (!utf16 && (!isUtf8(bytes) || bytes.includes(0))) {
    throw invalidFile(
      file,
      undefined,
      "Its encoding could not hold every translation, so nothing was written; save it as UTF-8",
    );
  }
  const whole = new TextDecoder(utf16, { ignoreBOM: true }).decode(bytes);
  const mark = whole.startsWith("\ufeff") ? "\ufeff" : "";
  const [only = "\n", other] = new Set(whole.match(/\r\n?|\n/g));
  const lineEnd = other ? "\n" : only;
  return {
    text: whole.slice(mark.length).replaceAll(lineEnd, "\n"),
    toBytes(text) {
      const encoded = Buffer.from(
        mark + text.replaceAll("\n", lineEnd),
        utf16 ? "utf16le" : "utf8",
      );
      return utf16 === "utf-16be" ? encoded.swap16() : encoded;
    },
  };
}
