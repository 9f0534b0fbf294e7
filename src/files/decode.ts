// Bytes to text, for whole files and for streams alike.
import { isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { CatalogueError, invalidOption, quote } from "../errors";
import { invalidFile } from "./file-error";

export interface Decoding {
  readonly encoding: string | undefined;
  readonly report: (error: CatalogueError) => void;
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

export function checkEncoding(encoding: unknown): void {
  if (encoding !== undefined && !(typeof encoding === "string" && decoderFor(encoding))) {
    invalidOption("encoding", "the name of an encoding, such as windows-1251 or shift_jis");
  }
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
  if (head.startsWith("\xff\xfe")) return decoderFor("utf-16le");
  if (head.startsWith("\xfe\xff")) return decoderFor("utf-16be");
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

/** Windows-1252 for the lines that are not UTF-8, so that one stray byte does not garble the rest. */
function decodeByLine(bytes: Buffer): string {
  const legacy = decoderFor("windows-1252")!;
  let text = "";
  for (let start = 0; start < bytes.length;) {
    const line = bytes.subarray(start, bytes.indexOf("\n", start) + 1 || bytes.length);
    text += isUtf8(line) ? line.toString() : legacy.decode(line, STREAM);
    start += line.length;
  }
  return text;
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
      if (bytes.toString("latin1", 0, 3) === "\xef\xbb\xbf") bytes = bytes.subarray(3);
    }
    if (!decoder) {
      const whole = bytes.subarray(0, bytes.length - (next ? unfinishedLength(bytes) : 0));
      held = bytes.subarray(whole.length);
      if (isUtf8(whole)) return whole.toString();
      if (!encoding) {
        const message =
          "Not UTF-8, so read as Windows-1252; if that is wrong, set the encoding option (--encoding)";
        if (!hasWarned) report(new CatalogueError("guessed-encoding", message, { file }));
        hasWarned = true;
        return decodeByLine(whole);
      }
      decoder = decoderFor(encoding)!;
    }
    held = Buffer.alloc(0);
    try {
      return decoder.decode(bytes, STREAM) + (next ? "" : decoder.decode());
    } catch (cause) {
      throw invalidFile(file, undefined, `The bytes are not valid ${decoder.encoding}`, cause);
    }
  };
}

export function decodeAll(bytes: Uint8Array, file: string, decoding: Decoding): string {
  const decode = createDecoder(file, decoding);
  return decode(bytes) + decode();
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
