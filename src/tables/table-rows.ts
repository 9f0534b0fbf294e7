// CSV and TSV, as people save them.
import { parse, type CsvError } from "csv-parse";
import { invalidFile } from "../files/file-error";
import { LONGEST_RECORD, peekText } from "../files/text-stream";
import type { Row, RowBatches } from "./row";
import { requoted } from "./stray-quotes";
import { findColumns, findShape, SAMPLE_RECORDS, TOLERANT } from "./table-header";
import { TotalsWatch } from "./totals";

export interface TableRequest {
  /** The column names that the template uses. */
  readonly wanted: readonly string[];
  readonly hasHeader: boolean;
  /** Told of a last row that seems to be totals. */
  readonly onTotals: (row: Row) => void;
}

const SAMPLE_LENGTH = 1e6;

function countLines(cells: readonly string[]): number {
  let lines = 1;
  for (const cell of cells) if (cell.includes("\n")) lines += cell.split("\n").length - 1;
  return lines;
}

/** Feeds the parser by hand, since a stream that fails drops the records it has already read. */
function createReader(
  delimiter: string,
): (piece?: string) => Promise<[string[][], Error | undefined]> {
  const parser = parse({ ...TOLERANT, delimiter, max_record_size: LONGEST_RECORD });
  const records: string[][] = [];
  parser.push = (cells: string[] | null): boolean => !!cells && records.push(cells) > 0;
  // The callback of the write that failed gets the error too.
  parser.on("error", () => undefined);
  return (piece) =>
    new Promise((resolve) => {
      const done = (error?: Error | null): void => resolve([records.splice(0), error ?? undefined]);
      if (piece === undefined) parser.end(done);
      else parser.write(piece, done);
    });
}

export async function* tableRows(
  source: AsyncGenerator<string>,
  file: string,
  { wanted, hasHeader, onTotals }: TableRequest,
): RowBatches {
  const isEnough = (text: string): boolean =>
    text.length > SAMPLE_LENGTH || text.split("\n", SAMPLE_RECORDS + 1).length > SAMPLE_RECORDS;
  const [start, stream] = await peekText(source, isEnough);
  const shape = findShape(start, hasHeader ? wanted : []);
  const skipped = hasHeader ? shape.skipped : +/^"?sep=/i.test(start);
  const read = createReader(shape.delimiter);
  let header: readonly string[] | undefined = hasHeader ? undefined : [];
  let columns = findColumns([], wanted, file, 1);
  let number = 0;
  let nextLine = 1;
  let last: Row | undefined;
  const totals = new TotalsWatch();

  function* toRows([records, error]: [string[][], Error | undefined]): Generator<Row> {
    for (const cells of records) {
      const line = nextLine;
      nextLine += countLines(cells);
      if (++number <= skipped || !cells.some(Boolean)) continue;
      if (!header) {
        header = cells;
        columns = findColumns(header, wanted, file, line);
        continue;
      }
      if (hasHeader && cells.slice(header.length).some(Boolean)) {
        const reason = `has ${cells.length} cells and the header ${header.length}; a cell that holds the separator needs quotes`;
        throw invalidFile(file, line, `Row ${number} ${reason}`);
      }
      const data = Object.create(null) as Record<string, unknown>;
      for (const [name, index] of columns) data[name] = cells[index] === "" ? null : cells[index];
      totals.add(cells);
      yield (last = { line, number, data, columns: header });
    }
    if (!error) return;
    const isUnclosed = /QUOTE_NOT_CLOSED|MAX_RECORD_SIZE/.test((error as CsvError).code);
    throw invalidFile(
      file,
      nextLine,
      `Row ${number + 1} has ${isUnclosed ? "a quote that is never closed" : "text after a closing quote"}`,
      error,
    );
  }

  for await (const piece of requoted(stream, shape.delimiter)) yield toRows(await read(piece));
  yield toRows(await read());
  if (totals.endsInTotals) onTotals(last!);
}
