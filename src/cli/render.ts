import { FormatWithError, MissingValueError, quote } from "../errors";
import { withLineFeeds, type Decoding } from "../files/decode";
import { readJson } from "../files/json";
import { kindOf } from "../files/names";
import { nameOf, wholeText } from "../files/text-stream";
import { toData } from "../files/tree";
import { readYaml } from "../files/yaml";
import { fullSettings } from "../options/defaults";
import { toSettings } from "../options/to-settings";
import { usesIn } from "../parse/uses";
import { renderText, toProgram } from "../render/program";
import type { Program } from "../render/types";
import { suggest } from "../suggest";
import { bindCells } from "../tables/cells";
import type { Row } from "../tables/row";
import { readRows } from "../tables/rows";
import { progress, warn, write, writeEach } from "./output";
import { readTemplate } from "./template-source";
import {
  choice,
  decodingOf,
  FORMAT_FLAGS,
  FORMAT_HELP,
  InputError,
  LIST,
  pairsOf,
  SWITCH,
  TEXT,
  toOptions,
  UsageError,
  type Arguments,
  type Command,
} from "./usage";

const help = `Fill a template with data.

Usage: format-with render (TEMPLATE | --file FILE) [options]

  format-with render 'Hi <Name>, you owe <Total:C>' --set Name=Ada --set Total=12.5
  format-with render --file letter.txt --data order.json
  format-with render '<Name,-12><Due:d>' --each rows.csv --date-order dmy

  --file FILE            read the template from a file; - is standard input
  --set NAME=VALUE       one value; may be repeated
  --data FILE            JSON or YAML; - is standard input
  --each FILE            a result for each row of CSV, TSV, JSON Lines or a JSON array
  --no-header            the table has no header; its columns are <0>, <1>, ...
  --decimal-mark . | ,   settles cells such as 1,500
  --date-order ORDER     dmy, mdy or ymd; settles cells such as 03/04/2026
  --on-missing WHAT      throw (default), keep or empty
${FORMAT_HELP}
`;

async function readData(path: string | undefined, decoding: Decoding): Promise<unknown> {
  if (path === undefined) return undefined;
  const text = withLineFeeds(await wholeText(path, decoding));
  const isJson = kindOf(path) ? kindOf(path) === "json" : /^\s*[[{/]/.test(text);
  const tree = (isJson ? readJson : readYaml)(text, nameOf(path));
  return tree && toData(tree);
}

function asLine(text: string): string {
  return text.endsWith("\n") ? text : `${text}\n`;
}

/** The names that could be a table's columns. */
function wantedColumns({ nodes, rules }: Program): string[] {
  const roots = usesIn(nodes, rules.limits).flatMap(({ node, isNamed }) =>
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
  error: FormatWithError,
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

async function run(args: Arguments): Promise<number> {
  const each = args.text("each");
  if ([args.text("file"), args.text("data"), each].filter((path) => path === "-").length > 1) {
    throw new UsageError("Only one of --file, --data and --each can read standard input");
  }
  const rules = {
    decimalMark: choice(args, "decimal-mark", [".", ","]),
    dateOrder: choice(args, "date-order", ["dmy", "mdy", "ymd"]),
  };
  const base = toSettings(toOptions(args), fullSettings);
  const sets = pairsOf(args, "set", "NAME=VALUE");
  const decoding = decodingOf(args);
  const { text, rest, naming } = await readTemplate(args, decoding);
  if (rest.length) {
    throw new UsageError(`Unexpected argument ${quote(rest[0]!)}; put the template in quotes`);
  }
  let isTable = false;
  const rows = { ...base.rows, bindPaths: () => bindCells(rules, base, () => isTable) };
  const program = naming(() => toProgram(text, { ...base, rows }));
  const data = await readData(args.text("data"), decoding);

  if (each === undefined) {
    const [first, globals] = args.has("set") ? [sets, data] : [data, undefined];
    await write(asLine(naming(() => renderText(program, first, { ...base, globals }))));
    return 0;
  }

  const settings = { ...base, globals: { ...(data as object), ...sets } };
  const wanted = wantedColumns(program);
  const hasHeader = !args.has("no-header");
  let count = 0;
  const renderRow = (row: Row): string => {
    isTable = !!row.columns;
    if (
      !count++ &&
      isTable &&
      hasHeader &&
      wanted.length &&
      wanted.every((name) => /^\d+$/.test(name))
    ) {
      warn(
        `${nameOf(each)}: took ${quote(row.columns!.join(", "))} for the header; if it is a row, add --no-header`,
      );
    }
    try {
      return asLine(renderText(program, row.data, settings));
    } catch (cause) {
      if (!(cause instanceof FormatWithError)) throw cause;
      throw new InputError(describeRow(row, nameOf(each), cause, wanted), { cause });
    }
  };
  const onTotals = ({ line, number }: Row): void =>
    warn(
      `${nameOf(each)}:${line}: row ${number} looks like a row of totals, and was rendered like the others; delete it if it is one`,
    );
  for await (const batch of readRows(each, decoding, { wanted, hasHeader, onTotals })) {
    await writeEach(batch, renderRow);
    progress(count, "row");
  }
  if (!count) warn(`${nameOf(each)}: no rows`);
  return 0;
}

export const renderCommand: Command = {
  help,
  flags: {
    ...FORMAT_FLAGS,
    file: TEXT,
    set: LIST,
    data: TEXT,
    each: TEXT,
    "no-header": SWITCH,
    "decimal-mark": TEXT,
    "date-order": TEXT,
    "on-missing": TEXT,
  },
  run,
};
