// `render --each`: a result for each row, and the row's place in any fault.
import { FormatWithError, MissingValueError, quote } from "../errors";
import { nameOf } from "../files/text-stream";
import { usesIn } from "../parse/uses";
import type { Program } from "../render/types";
import { suggest } from "../suggest";
import type { Row } from "../tables/row";
import { readRows } from "../tables/rows";
import { progress, warn, writeEach } from "./output";
import { decodingOf, InputError, type Arguments } from "./usage";

/** The names that could be a table's columns. */
export function wantedColumns(programs: readonly (Program | undefined)[]): string[] {
  const uses = programs.flatMap((each) => (each ? usesIn(each.nodes, each.rules.limits) : []));
  const roots = uses.flatMap(({ node, isNamed }) =>
    node.scope === "root" && !isNamed ? [node] : [],
  );
  return [
    ...new Set(
      roots.flatMap(({ keys, path }) => (keys.length > 1 ? [path, `${keys[0]}`] : [`${keys[0]}`])),
    ),
  ];
}

function describeRow(
  { line, number, columns }: Row,
  file: string,
  error: Error,
  wanted: readonly string[],
): string {
  const absent =
    error instanceof MissingValueError &&
    columns?.length &&
    wanted.find((name) => error.message.includes(quote(name)));
  const hint = absent
    ? `\nThe columns are ${columns.slice(0, 30).map(quote).join(", ")}${suggest(absent, columns)}`
    : "";
  return `${file}:${line}: row ${number}: ${error.message}${hint}`;
}

export async function renderRows(
  args: Arguments,
  wanted: readonly string[],
  renderRow: (row: Row) => string,
): Promise<void> {
  const each = args.text("each")!;
  const hasHeader = !args.has("no-header");
  let count = 0;
  function render(row: Row): string {
    const { columns } = row;
    if (
      !count++ &&
      columns &&
      hasHeader &&
      wanted.length &&
      wanted.every((name) => /^\d+$/.test(name))
    ) {
      warn(
        `${nameOf(each)}: took ${quote(columns.join(", "))} for the header; if it is a row, add --no-header`,
      );
    }
    if (args.has("out")) progress(count, "row", false);
    try {
      return renderRow(row);
    } catch (cause) {
      if (!(cause instanceof FormatWithError || cause instanceof InputError)) throw cause;
      throw new InputError(describeRow(row, nameOf(each), cause, wanted), { cause });
    }
  }
  const onTotals = ({ line, number }: Row): void =>
    warn(
      `${nameOf(each)}:${line}: row ${number} looks like a row of totals, and was rendered like the others; delete it if it is one`,
    );
  for await (const batch of readRows(each, decodingOf(args), { wanted, hasHeader, onTotals })) {
    await writeEach(batch, render);
    progress(count, "row");
  }
  if (!count) warn(`${nameOf(each)}: no rows`);
}
