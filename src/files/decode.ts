// Bytes to text, for whole files and for streams alike.
import { isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { CatalogueError, invalidOption, quote } from "../base/errors";
import { invalidFile } from "./file-error";

export interface Decoding {
  readonly encoding: string | undefined;
  readonly report: (error: CatalogueError) => void;
  /** For a check, which also reports what may well be meant. */
  readonly isStrict?: boolean;
}

/** Takes the next bytes, or none at the end, and gives the text so far. */
export type Decoder = (bytes?: Uint8Array) => string;

// Needed even for whole texts: without it, some releases of Node read Windows-1252 as Latin-1.
const STREAM = { stream: true };

function decoderFor(label: string): TextDecoder | undefined {
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    return undefined;
  }
}

export function isEncoding(label: unknown): label is string {
  return typeof label === "string" && !!decoderFor(label);
}

export function checkEncoding(encoding: unknown): void {
  if (encoding !== undefined && !isEncoding(encoding)) {
    invalidOption("encoding", "the name of an encoding, such as windows-1251 or shift_jis");
  }
}

/** The kind of UTF-16 that a byte order mark names. */
export function markedUtf16([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

/** The encoding that the first bytes announce, unless it is UTF-8. */
function announced(start: Buffer, file: string): TextDecoder | undefined {
  const head = start.toString("latin1", 0, 200);
  if (head.startsWith("\xff\xfe\0\0") || head.startsWith("\0\0\xfe\xff")) {
    throw invalidFile(file, 1, "The file is in UTF-32; save it as UTF-8");
  }
  if (head.startsWith("PK\x03\x04") || head.startsWith("\xd0\xcf\x11\xe0")) {
    throw invalidFile(file, 1, "This is a workbook or an archive, not text; save it as CSV");
  }
  const marked = markedUtf16(start);
  if (marked) return decoderFor(marked);
  // UTF-16 without a mark has a zero byte beside each ASCII character.
  const zeros = Array.from(head.matchAll(/\0/g), ({ index }) => index % 2);
  if (zeros.length * 10 > head.length) {
    return decoderFor(zeros.filter(Boolean).length * 2 > zeros.length ? "utf-16le" : "utf-16be");
  }
  const label = /^<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  // A declaration that could be read as single bytes is wrong to say UTF-16.
  if (!label || /^utf-?(8|16)/i.test(label)) return undefined;
  const decoder = decoderFor(label);
  if (!decoder) throw invalidFile(file, 1, `Unknown encoding ${quote(label)}`);
  return decoder;
}

/** How many of the last bytes may be the start of a UTF-8 character. */
function unfinishedLength(bytes: Buffer): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back;
  }
  return 0;
}

/** Bytes, as Latin-1, that have the shape of UTF-8. */
const UTF8_RUN =
  /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+)/;
/** An accented letter before quotes, dashes or a hard space has that shape by chance, as in German `groß“`. */
const LETTER_AND_MARKS = /^[\xc6-\xe1\xe3-\xef][\x85\x91-\x94\x96\x97\x99\xa0\xab\xae\xbb]+$/;

/** Windows-1252 for the bytes that are not UTF-8, so that a stray one does not garble the rest. */
function decodeMixed(bytes: Buffer): string {
  const legacy = decoderFor("windows-1252")!;
  const decodeLine = (line: string): string => {
    const isWhole = isUtf8(Buffer.from(line, "latin1"));
    const pieces = (isWhole ? [line] : line.split(UTF8_RUN)).map((run) => {
      const piece = Buffer.from(run, "latin1");
      return isWhole || (isUtf8(piece) && !LETTER_AND_MARKS.test(run))
        ? piece.toString()
        : legacy.decode(piece, STREAM);
    });
    return pieces.join("");
  };
  return bytes.toString("latin1").split("\n").map(decodeLine).join("\n");
}

/** Whether the file itself says that it is UTF-8. */
function declaresUtf8(bytes: Buffer): boolean {
  const head = bytes.toString("latin1", 0, 200);
  return (
    head.startsWith("\xef\xbb\xbf") ||
    (/^<\?xml[^>]*?["']utf-?8["']/i.test(head) && isUtf8(withoutUnfinished(bytes)))
  );
}

function withoutUnfinished(bytes: Buffer): Buffer {
  return bytes.subarray(0, bytes.length - unfinishedLength(bytes));
}

/** A few characters can be valid UTF-8 by chance, and a dozen cannot. */
function seemsUtf8(bytes: Buffer): boolean {
  const whole = withoutUnfinished(bytes);
  return isUtf8(whole) && /(?:[^\0-\x7f][\0-\x7f]*){12}/.test(whole.toString("utf8", 0, 1e4));
}

const MARK_LENGTH = 4;

export function createDecoder(file: string, { encoding, report }: Decoding): Decoder {
  let held: Buffer = Buffer.alloc(0);
  let hasStarted = false;
  let hasWarned = false;
  /** Undefined for as long as the bytes are UTF-8. */
  let decoder: TextDecoder | undefined;

  return (next) => {
    let bytes = next ? Buffer.concat([held, next]) : held;
    held = bytes;
    if (!hasStarted) {
      if (next && bytes.length < MARK_LENGTH && !bytes.includes("\n")) return "";
      hasStarted = true;
      decoder = announced(bytes, file);
      if (!decoder && encoding && !declaresUtf8(bytes)) {
        decoder = decoderFor(encoding)!;
        if (decoder.encoding !== "utf-8" && seemsUtf8(bytes)) {
          const message = `Read as ${encoding}, as stated, though it looks like UTF-8; if it is, drop the encoding option (--encoding)`;
          report(new CatalogueError("guessed-encoding", message, { file }));
        }
      }
      if (bytes.toString("latin1", 0, 3) === "\xef\xbb\xbf") bytes = bytes.subarray(3);
    }
    if (!decoder) {
      const whole = bytes.subarray(0, bytes.length - (next ? unfinishedLength(bytes) : 0));
      held = bytes.subarray(whole.length);
      if (isUtf8(whole)) return whole.toString();
      const message =
        "Not UTF-8, so read as Windows-1252; if that is wrong, set the encoding option (--encoding)";
      if (!hasWarned) report(new CatalogueError("guessed-encoding", message, { file }));
      hasWarned = true;
      return decodeMixed(whole);
    }
    held = Buffer.alloc(0);
    try {
      return decoder.decode(bytes, STREAM) + (next ? "" : decoder.decode());
    } catch (cause) {
      throw invalidFile(file, undefined, `The bytes are not valid ${decoder.encoding}`, cause);
    }
  };
}

/** A whole file's text, with line feeds. */
export function decodeAll(bytes: Uint8Array, file: string, decoding: Decoding): string {
  return withLineFeeds(decodeExactly(bytes, file, decoding));
}

/** The text with its own line ends. */
export function decodeExactly(bytes: Uint8Array, file: string, decoding: Decoding): string {
  const decode = createDecoder(file, decoding);
  return decode(bytes) + decode();
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
