import { converterFor, LANGUAGES, usualOptions } from "../../convert/convert";
import type { ConvertOptions } from "../../convert/types";
import { unescaped, UNESCAPED } from "../../convert/unescaped";
import { isFolder } from "../../files/list-files";
import { nameOf } from "../../files/text-stream";
import type { Formatter } from "../../formats/context";
import { importFormatters } from "../find-formatters";
import { clearProgress, printable, progress, warn, whileRead, write } from "../output";
import { readData } from "../read-data";
import { isSignalsTurn, letSignalsIn } from "../signals";
import { choice, decodingOf, InputError, UsageError, type Arguments, type Command } from "../usage";
import { Destination, storable } from "./destination";
import { openSamples, partialsByName, readFolder, readOne } from "./inputs";
import { Report } from "./report";

const help = `Turn Liquid, Handlebars or Mustache templates into ours.

Usage: format-with convert (FILE | FOLDER) --from LANGUAGE [options]

  format-with convert welcome.liquid --from liquid
  format-with convert emails --from handlebars --samples samples.json --out converted

With no --out, a file's template goes to standard output, and a folder is only reported on.
The old engine must be installed. It exits with 1 if a template has an error.

  --from LANGUAGE        ${LANGUAGES.join(", ")}
  --out PATH             a new file or folder, for the templates and their options
  --force                with --out, replace files that are there already
  --samples PATH         data to render both ways: JSON or YAML, or a folder with a file for each template
  --fields FILE          JSON or YAML with the kind of each value, as the option fields has
  --partials FOLDER      where the partials are (default: the folder that is converted)
  --formatters FILE      a module that exports your helpers or filters, as formatters
  --formatter NAME       one that your code will register; may be repeated
  --all                  list every place of each cause
  --json                 a line of JSON for each template, with its text, options and problems
  --strict               exit with 1 for warnings too
  --encoding NAME        of files that do not declare theirs (default UTF-8, then windows-1252)
`;

/** For the samples, a formatter that is only named shows what it was given, on both sides. */
function standIn(name: string): Formatter {
  if (name === UNESCAPED) return unescaped;
  return (value, { args }) =>
    value === null || value === undefined
      ? ""
      : `${name}(${[JSON.stringify(value), ...args].join()})`;
}

async function formattersOf(args: Arguments): Promise<Record<string, Formatter>> {
  const file = args.text("formatters");
  return {
    ...Object.fromEntries(args.list("formatter").map((name) => [name, standIn(name)])),
    ...(file !== undefined && (await importFormatters(file))),
  };
}

async function run(args: Arguments): Promise<number> {
  const [path, extra] = args.positionals;
  const [from, out, partialsFolder] = [
    choice(args, "from", LANGUAGES),
    args.text("out"),
    args.text("partials"),
  ];
  if (!path || extra !== undefined) throw new UsageError("Give one file, or one folder");
  if (!from) throw new UsageError(`Give --from, which is one of ${LANGUAGES.join(", ")}`);
  if (args.has("force") && out === undefined) throw new UsageError("--force is for --out");
  const decoding = decodingOf(args);
  const folder = isFolder(path) ? path : undefined;
  const texts =
    folder === undefined ? [await readOne(path, decoding)] : readFolder(folder, decoding);
  if (!texts.length) throw new InputError(`${path} has no templates`);
  const partials = partialsByName(
    partialsFolder !== undefined
      ? readFolder(partialsFolder, decoding)
      : folder === undefined
        ? []
        : texts,
  );
  const samplesOf = await openSamples(args.text("samples"), texts, decoding);
  const convert = converterFor({
    from,
    fields: (await readData(args.text("fields"), decoding)) as ConvertOptions["fields"],
    formatters: await formattersOf(args),
    partials: Object.fromEntries(Array.from(partials, ([name, { text }]) => [name, text])),
  });
  const inputs = [
    ...[...texts, ...partials.values()].map((each) => each.path),
    ...["samples", "fields", "formatters"].flatMap((flag) => args.text(flag) ?? []),
  ];
  const destination =
    out === undefined
      ? undefined
      : new Destination({
          out,
          folder,
          texts,
          inputs,
          usual: usualOptions(from),
          replaces: args.has("force"),
        });
  const isPrinted = !destination && folder === undefined && !args.has("json");
  const report = new Report(args.has("all") || folder === undefined);
  for (const old of texts) {
    const samples = await samplesOf(old.name);
    const converted = convert(old.text, samples);
    const { template, problems } = converted;
    const options = storable(converted.options);
    report.add(
      old.path,
      problems,
      ({ partial = "" }) => partials.get(partial)?.path ?? nameOf(old.path),
      samples.length > 0,
    );
    destination?.add(old, converted);
    if (args.has("json")) {
      await whileRead(
        write(`${JSON.stringify({ file: old.path, template, options, problems })}\n`),
      );
    }
    if (isPrinted) {
      await whileRead(write(template));
      warn(`render it with the options ${JSON.stringify(options)}`);
    }
    progress(report.counts.all, "template", args.has("json"));
    if (isSignalsTurn()) await letSignalsIn();
  }
  destination?.finish();
  clearProgress();
  const text = printable(
    report.toText(
      args.has("samples"),
      args.list("formatter").filter((name) => name !== UNESCAPED),
    ),
  );
  if (isPrinted) process.stderr.write(text);
  else if (!args.has("json")) await whileRead(write(text));
  const { errors, warnings } = report.counts;
  return errors || (warnings && args.has("strict")) ? 1 : 0;
}

export const convertCommand: Command = { help, run };
