// Finds a table's separator and header row, and the columns that a template asks for.
import { parse } from "csv-parse/sync";
import { quote } from "../base/errors";
import { normalize } from "../base/normalize";
import { invalidFile } from "../files/file-error";
import { foldCase } from "../resolve/any-case";
import { requote } from "./stray-quotes";

export interface TableShape {
  readonly delimiter: string;
  /** How many records come before the header, or before the first row where there is none. */
  readonly skipped: number;
}

/** What csv-parse needs to take tables as people save them. */
export const TOLERANT = {
  relax_column_count: true,
  relax_quotes: true,
  trim: true,
  record_delimiter: "\n",
} as const;

const DELIMITERS = [",", ";", "\t", "|"];
/** For a table of one column, where a comma is text. */
const NO_DELIMITER = "\0";
export const SAMPLE_RECORDS = 50;

/** `Unit Price`, `unit_price` and `UnitPrice` are one name. */
function normalise(name: string): string {
  return foldCase(normalize(name, "NFC")).replace(/[\s_\ufeff-]/g, "");
}

function sample(text: string, delimiter: string): string[][] {
  return parse(requote(text, delimiter), {
    ...TOLERANT,
    delimiter,
    to: SAMPLE_RECORDS,
    skip_records_with_error: true,
  });
}

/** The header is the first row that names the most of the wanted columns; failing that, the first full row. */
export function findShape(start: string, wanted: readonly string[]): TableShape {
  const names = new Set(wanted.map(normalise));
  const declared = /^"?sep=(.)"?\n/i.exec(start)?.[1];
  let best = { delimiter: NO_DELIMITER, skipped: 0, named: -1, weight: 0 };
  for (const delimiter of declared ? [declared] : DELIMITERS) {
    const records = sample(start, delimiter);
    for (const [skipped, cells] of records.entries()) {
      const filled = cells.filter(Boolean).length;
      if (!filled || (declared && !skipped)) continue;
      const named = new Set(cells.map(normalise).filter((cell) => names.has(cell))).size;
      const alike = records.filter(({ length }) => length === cells.length).length;
      const weight = Math.min(filled - 1, 1) * alike;
      if (named > best.named || (named === best.named && weight > best.weight)) {
        best = { delimiter: cells.length > 1 ? delimiter : NO_DELIMITER, skipped, named, weight };
      }
    }
  }
  return best;
}

/** The column of each wanted name that the header has. A number with no such name is a position. */
export function findColumns(
  header: readonly string[],
  wanted: readonly string[],
  file: string,
  line: number,
): [string, number][] {
  return wanted.flatMap((name): [string, number][] => {
    const where = (matches: (cell: string) => boolean): number[] =>
      header.flatMap((cell, index) => (matches(cell) ? [index] : []));
    const exact = where((cell) => cell === name);
    const [column, twin] = exact.length
      ? exact
      : where((cell) => !!cell && normalise(cell) === normalise(name));
    if (twin !== undefined) {
      throw invalidFile(
        file,
        line,
        `Columns ${column! + 1} and ${twin + 1} are both named ${quote(name)}`,
      );
    }
    const index = column ?? (/^\d+$/.test(name) ? +name : undefined);
    return index === undefined ? [] : [[name, index]];
  });
}
