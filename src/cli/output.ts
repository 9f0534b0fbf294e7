// Results to standard output, all else to standard error.
import { fstatSync, writeFileSync } from "node:fs";
import { RowStream } from "../tables/row-stream";
import { isSignalsTurn, letSignalsIn } from "./signals";

const CLEAR_LINE = "\r\x1b[K";
const PROGRESS_INTERVAL = 500;

let showsProgress = false;
let nextProgress = Date.now() + PROGRESS_INTERVAL;

/** Text from a file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, "\ufffd");
}

export function clearProgress(): void {
  if (showsProgress) process.stderr.write(CLEAR_LINE);
  showsProgress = false;
}

export function warn(message: string): void {
  clearProgress();
  process.stderr.write(`format-with: ${printable(message)}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** On a terminal that the results are not already filling. */
export function progress(count: number, noun: string, usesStdout: boolean = true): void {
  if (!process.stderr.isTTY || (usesStdout && process.stdout.isTTY) || Date.now() < nextProgress) {
    return;
  }
  nextProgress = Date.now() + PROGRESS_INTERVAL;
  showsProgress = true;
  process.stderr.write(`${CLEAR_LINE}${counted(count, noun)}…`);
}

/** Node's own stream writes to a file once, and drops in silence what a full disk does not take. */
function writeToFile(text: string | Buffer): void {
  try {
    writeFileSync(process.stdout.fd, text);
  } catch (error) {
    if (error instanceof Error) error.message = `The output is cut short: ${error.message}`;
    throw error;
  }
}

let goesToFile: boolean | undefined;

/** Resolves once the text is written, so that a slow reader slows the work instead of filling the memory. */
export async function write(text: string | Buffer): Promise<void> {
  if ((goesToFile ??= fstatSync(process.stdout.fd).isFile())) return writeToFile(text);
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
  });
}

/** For output whose reader may stop early, as `head` does, without that changing the exit code. */
export async function whileRead(writing: Promise<void>): Promise<void> {
  try {
    await writing;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}

async function* oneByOne<Item>(batches: AsyncIterable<Iterable<Item>>): AsyncIterable<Item> {
  for await (const batch of batches) {
    for (const item of batch) {
      yield item;
      if (isSignalsTurn()) await letSignalsIn();
    }
  }
}

/** Writes a result for each item, by the stream of `formatRows`. Those before an error are written before it is thrown. */
export async function writeEach<Item>(
  batches: AsyncIterable<Iterable<Item>>,
  toText: (item: Item) => string,
): Promise<void> {
  for await (const chunk of new RowStream(oneByOne(batches), toText)) await write(chunk as Buffer);
}
