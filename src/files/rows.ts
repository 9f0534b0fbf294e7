// The rows of a table, a JSON array or JSON Lines, a batch at a time.
import { extname } from "node:path";
import type { Decoding } from "./decode";
import { jsonRows } from "./json-rows";
import { tableRows, type TableRequest } from "./table-rows";
import { nameOf, peekText, textStream } from "./text-stream";

export interface Row {
  /** Where the row starts in its file. */
  readonly line: number;
  /** From 1; in a table, as a spreadsheet numbers it. */
  readonly number: number;
  readonly data: unknown;
  /** A table's header; undefined for JSON. */
  readonly columns: readonly string[] | undefined;
}

/** A batch is read as it is walked, so the rows before a fault come out before it is thrown. */
export type RowBatches = AsyncGenerator<Iterable<Row>>;

export async function* readRows(
  path: string,
  decoding: Decoding,
  request: TableRequest,
): RowBatches {
  const [start, stream] = await peekText(
    textStream(path, decoding),
    (text) => text.trim().length > 1,
  );
  const extension = extname(path).toLowerCase();
  const isTable = extension === ".csv" || extension === ".tsv";
  const isJson =
    /json/.test(extension) ||
    (!isTable && /^\s*(\/[/*]|\{\s*("|\}|$)|\[\s*([[\]{"\d/]|$))/.test(start));
  yield* isJson
    ? jsonRows(stream, nameOf(path), /jsonl|ndjson/.test(extension))
    : tableRows(stream, nameOf(path), request);
}
