// `render --each`: a result for each row, and the row's place in any error.
import { FormatWithError, quote } from "../base/errors";
import { factsOf } from "../base/facts";
import { suggest } from "../base/suggest";
import { nameOf } from "../files/text-stream";
import { usesOf } from "../formats/item-reads";
import { takenBy } from "../parse/blocks";
import { isClockKey, type PlaceholderNode } from "../parse/nodes";
import { namedBy, passedByKey } from "../parse/uses";
import { startRun } from "../render/render";
import type { Program, Settings } from "../render/types";
import { ask, isGlobal } from "../resolve/resolve";
import type { Row } from "../tables/row";
import { readRows } from "../tables/rows";
import { progress, warn, writeEach } from "./output";
import { decodingOf, InputError, type Arguments } from "./usage";

function rootsIn(programs: readonly Program[]): PlaceholderNode[] {
  const passed = namedBy([...passedByKey(programs.flatMap(({ nodes }) => nodes)).values()].flat());
  return programs
    .flatMap(({ nodes, rules }, index) => usesOf(nodes, rules, index ? passed : undefined))
    .flatMap(({ node, isNamed }) =>
      node.scope === "root" && !isNamed && !isClockKey(node.keys[0]) ? [node] : [],
    );
}

/** The names that could be a table's columns. */
function wantedColumns(roots: readonly PlaceholderNode[]): string[] {
  return [
    ...new Set(
      roots.flatMap(({ keys, path }) => (keys.length > 1 ? [path, `${keys[0]}`] : [`${keys[0]}`])),
    ),
  ];
}

/** A condition takes a missing value for false, so a misspelt column would go unnoticed. */
function warnOfAbsent(
  roots: readonly PlaceholderNode[],
  { data, columns }: Row,
  settings: Settings,
  file: string,
): void {
  const run = startRun("", data, settings);
  const tested = roots.filter(({ role, block }) => role ?? takenBy(block) === "truth");
  const absent = tested.filter(
    (node) => ask(data, node, run) === undefined && !isGlobal(node.keys[0]!, settings),
  );
  for (const path of new Set(absent.map((node) => node.path))) {
    warn(
      `${file}: an if tests ${quote(path)}, which is no column${suggest(path, columns!) || "; if it is text, put it in quotes"}`,
    );
  }
}

function describeRow(
  { line, number, columns }: Row,
  file: string,
  error: Error,
  wanted: readonly string[],
): string {
  const { about } = factsOf(error);
  const names = about?.id === "no-value" ? [about.path, about.path.split(/[.[]/)[0]] : [];
  const absent = columns?.length && wanted.find((name) => names.includes(name));
  const hint = absent
    ? `\nThe columns are ${columns.slice(0, 30).map(quote).join(", ")}${suggest(absent, columns)}`
    : "";
  return `${file}:${line}: row ${number}: ${error.message}${hint}`;
}

export async function renderRows(
  args: Arguments,
  programs: readonly Program[],
  settings: Settings,
  renderRow: (row: Row) => string,
): Promise<void> {
  const each = args.text("each")!;
  const hasHeader = !args.has("no-header");
  const roots = rootsIn(programs);
  const wanted = wantedColumns(roots);
  let count = 0;
  function checkHeader(row: Row): void {
    warnOfAbsent(roots, row, settings, nameOf(each));
    if (hasHeader && wanted.length && wanted.every((name) => /^\d+$/.test(name))) {
      warn(
        `${nameOf(each)}: took ${quote(row.columns!.join(", "))} for the header; if it is a row, add --no-header`,
      );
    }
  }
  function render(row: Row): string {
    if (!count++ && row.columns) checkHeader(row);
    progress(count, "row", !args.has("out"));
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
  await writeEach(readRows(each, decodingOf(args), { wanted, hasHeader, onTotals }), render);
  if (!count) warn(`${nameOf(each)}: no rows`);
}
