// A file or standard input as a stream of text, in constant memory.
import { createReadStream } from "node:fs";
import { createDecoder, withLineFeeds, type Decoding } from "./decode";
import { invalidFile, unreadableFile } from "./file-error";

/** A line or record past this is a runaway quote or the wrong file, and would fill the memory. */
export const LONGEST_RECORD = 5e7;

export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

async function* bytesOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (error) {
    throw unreadableFile(nameOf(path), error);
  }
}

/** Decoded pieces of a file, or of standard input for `-`. */
export async function* rawText(path: string, decoding: Decoding): AsyncGenerator<string> {
  const decode = createDecoder(nameOf(path), decoding);
  for await (const bytes of bytesOf(path)) yield decode(bytes);
  yield decode();
}

export async function wholeText(path: string, decoding: Decoding): Promise<string> {
  let text = "";
  for await (const piece of rawText(path, decoding)) text += piece;
  return text;
}

/** The same pieces, with every line ending in `\n`. */
export async function* textStream(path: string, decoding: Decoding): AsyncGenerator<string> {
  let endedInReturn = false;
  for await (const piece of rawText(path, decoding)) {
    if (!piece) continue;
    yield withLineFeeds(endedInReturn && piece.startsWith("\n") ? piece.slice(1) : piece);
    endedInReturn = piece.endsWith("\r");
  }
}

/** The start of a stream, read until `isEnough`, and the whole stream again. */
export async function peekText(
  stream: AsyncGenerator<string>,
  isEnough: (start: string) => boolean,
): Promise<[start: string, whole: AsyncGenerator<string>]> {
  let start = "";
  while (!isEnough(start)) {
    const next = await stream.next();
    if (next.done) break;
    start += next.value;
  }
  async function* whole(): AsyncGenerator<string> {
    yield start;
    yield* stream;
  }
  return [start, whole()];
}

/** The lines of a stream, a batch at a time. */
export async function* lineBatches(
  stream: AsyncIterable<string>,
  file: string,
): AsyncGenerator<string[]> {
  let rest = "";
  let count = 0;
  for await (const piece of stream) {
    const lines = piece.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    count += lines.length;
    yield lines;
    if (rest.length > LONGEST_RECORD) throw invalidFile(file, count + 1, "The line is too long");
  }
  if (rest) yield [rest];
}
