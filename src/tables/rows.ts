// The rows of a table, a JSON array or JSON Lines, a batch at a time.
import { extname } from "node:path";
import type { Decoding } from "../files/decode";
import { nameOf, peekText, textStream } from "../files/text-stream";
import { jsonRows } from "./json-rows";
import type { RowBatches } from "./row";
import { tableRows, type TableRequest } from "./table-rows";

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
