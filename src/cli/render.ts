import { attempt, FormatWithError, quote, withPrefix } from "../base/errors";
import { fullSettings } from "../options/defaults";
import { toSettings } from "../options/to-settings";
import { renderParts, renderText, toProgram } from "../render/program";
import type { Program, Settings } from "../render/types";
import { bindCells } from "../tables/cells";
import { NamedFiles } from "./named-files";
import { counted, warn, write } from "./output";
import { readData } from "./read-data";
import { renderRows } from "./render-rows";
import { readTemplateFolder } from "./template-folder";
import { readTemplate } from "./template-source";
import {
  choice,
  decodingOf,
  FORMAT_HELP,
  pairsOf,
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
  format-with render --file letter.txt --each rows.csv --out 'letters/<Name>.txt'

  --file FILE            read the template from a file; - is standard input
  --templates FOLDER     files to include: <@footer> is footer.txt, or any other extension
  --set NAME=VALUE       one value; may be repeated
  --data FILE            JSON or YAML; - is standard input
  --each FILE            a result for each row of CSV, TSV, JSON Lines or a JSON array
  --out TEMPLATE         write each result to the file that this names
  --force                with --out, replace files that are there already
  --no-header            the table has no header; its columns are <0>, <1>, ...
  --decimal-mark . | ,   settles cells such as 1,500
  --date-order ORDER     dmy, mdy or ymd; settles cells such as 03/04/2026
  --on-missing WHAT      throw (default), keep or empty
  --strict               refuse null, and a value that its format cannot read
${FORMAT_HELP}
`;

function asLine(text: string, isFile: boolean): string {
  return text.endsWith("\n") ? text : text + (isFile && text.includes("\r\n") ? "\r\n" : "\n");
}

/** Writes one result: to standard output, which it gives the text for, or else to its file. */
type Output = (data: unknown, settings: Settings, row: number) => string;

/** With other delimiters, a name may still be written between angle brackets, which no file's name holds. */
function toNameProgram(text: string, settings: Settings): Program {
  const isAngled = !text.includes(settings.open) && text.includes("<");
  const { syntax, open, close } = isAngled ? fullSettings : settings;
  return inName(() => toProgram(text, { ...settings, syntax, open, close, trimBlocks: false }));
}

function inName<Result>(action: () => Result): Result {
  const result = attempt(action);
  if (result instanceof FormatWithError) throw withPrefix(result, "--out: ");
  return result;
}

async function run(args: Arguments): Promise<number> {
  const [each, out] = [args.text("each"), args.text("out")];
  const inputs = [args.text("file"), args.text("data"), each].filter((path) => path !== undefined);
  if (inputs.filter((path) => path === "-").length > 1) {
    throw new UsageError("Only one of --file, --data and --each can read standard input");
  }
  if (args.has("force") && out === undefined) throw new UsageError("--force is for --out");
  const rules = {
    decimalMark: choice(args, "decimal-mark", [".", ","]),
    dateOrder: choice(args, "date-order", ["dmy", "mdy", "ymd"]),
  };
  const options = toSettings({ ...toOptions(args), strict: args.has("strict") }, fullSettings);
  const sets = Object.fromEntries(pairsOf(args, "set", "NAME=VALUE"));
  const decoding = decodingOf(args);
  const source = await readTemplate(args, decoding);
  if (source.rest.length) {
    throw new UsageError(
      `Unexpected argument ${quote(source.rest[0]!)}; put the template in quotes`,
    );
  }
  let isTable = false;
  const rows = { ...options.rows, bindPaths: () => bindCells(rules, options, () => isTable) };
  const withCells = { ...options, rows };
  const program = source.naming(() => toProgram(source.text, withCells));
  const folder = args.text("templates");
  const included =
    folder === undefined ? undefined : readTemplateFolder(folder, program, withCells, decoding);
  const base = { ...withCells, templates: included?.templates };
  const name = out === undefined ? undefined : toNameProgram(out, base);
  const data = await readData(args.text("data"), decoding);
  const files = new NamedFiles(
    args.has("force"),
    name ? [...inputs, ...(included?.files ?? [])] : [],
  );
  const output: Output = (values, settings, row) => {
    const text = asLine(renderText(program, values, settings), !!name);
    if (!name) return text;
    const forName: Settings = { ...settings, escape: "filename", onMissing: "throw" };
    files.write(
      inName(() => renderParts(name, values, forName)),
      text,
      row,
    );
    return "";
  };

  try {
    if (each === undefined) {
      const [first, globals] = args.has("set") ? [sets, data] : [data, undefined];
      await write(source.naming(() => output(first, { ...base, globals }, 1)));
    } else {
      const settings = { ...base, globals: { ...(data as object), ...sets } };
      const programs = [program, ...(name ? [name] : []), ...(included?.programs ?? [])];
      await renderRows(args, programs, settings, (row) => {
        isTable = !!row.columns;
        return output(row.data, settings, row.number);
      });
    }
  } finally {
    if (files.count) warn(`wrote ${counted(files.count, "file")}`);
  }
  return 0;
}

export const renderCommand: Command = { help, run };
