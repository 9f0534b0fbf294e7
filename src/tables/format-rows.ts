// `formatRows`: one template for each row of a report.
import { FormatWithError, withPrefix } from "../base/errors";
import { textSettings } from "../options/defaults";
import type { Options } from "../options/options";
import { toSettings } from "../options/to-settings";
import { renderBound, toProgram } from "../render/program";
import { isObject } from "../resolve/kinds";
import type { FormatRows } from "../typing/calls";
import { invalidValue } from "../values/value-errors";
import { RowStream, type Rows } from "./row-stream";

/**
 * Node's `Readable`. A program without Node's types still compiles, and the stream is then untyped.
 * @ts-ignore */
export type Report = import("node:stream").Readable;

function isRows(rows: unknown): rows is Rows<unknown> {
  return isObject(rows) && (Symbol.iterator in rows || Symbol.asyncIterator in rows);
}

/** The template's text for each row, as a stream. A mistake in the template or the options is thrown at once. */
export const formatRows: FormatRows<Report> = (
  template: string,
  rows: unknown,
  options?: Options,
): Report => {
  const settings = toSettings(options, textSettings);
  const program = toProgram(template, settings);
  if (!isRows(rows)) invalidValue("an iterable or an async iterable of rows", rows);
  let row = 0;
  return new RowStream(rows, (data) => {
    row++;
    try {
      return renderBound(program, data, settings);
    } catch (error) {
      if (!(error instanceof FormatWithError)) throw error;
      throw Object.assign(withPrefix(error, `Row ${row}: `), { row });
    }
  });
};
