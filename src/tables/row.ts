export interface Row {
  /** Where the row starts in its file. */
  readonly line: number;
  /** From 1; in a table, as a spreadsheet numbers it. */
  readonly number: number;
  readonly data: unknown;
  /** A table's header; undefined for JSON. */
  readonly columns: readonly string[] | undefined;
}

/** A batch is read as it is walked, so the rows before an error come out before it is thrown. */
export type RowBatches = AsyncGenerator<Iterable<Row>>;
