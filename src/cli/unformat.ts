import { FormatWithError } from "../base/errors";
import { lineBatches, nameOf, textStream } from "../files/text-stream";
import { fullSettings } from "../options/defaults";
import { toSettings } from "../options/to-settings";
import { createMatcher, stringify } from "../unformat/matcher";
import { counted, progress, warn, whileRead, writeEach } from "./output";
import { readTemplate } from "./template-source";
import {
  choice,
  decodingOf,
  FORMAT_HELP,
  InputError,
  toOptions,
  UsageError,
  type Arguments,
  type Command,
} from "./usage";

const help = `Read each line back into data, and write JSON Lines.

Usage: format-with unformat (TEMPLATE | --file FILE) [INPUT...] [options]

  format-with unformat '<Ip> [<At:s>] <Status:D>' access.log
  tail -f app.log | format-with unformat '<Level,-5> <Message>'

With no input, or with -, it reads standard input. Lines that do not match are counted.

  --file FILE            read the template from a file
  --on-ambiguous throw   stop at a line that has several readings
  --strict               exit with 1 if a line did not match
${FORMAT_HELP}
`;

async function run(args: Arguments): Promise<number> {
  const settings = toSettings(toOptions(args), fullSettings);
  const refusesAmbiguity = choice(args, "on-ambiguous", ["first", "throw"]) === "throw";
  const decoding = decodingOf(args);
  const { text, rest, naming } = await readTemplate(args, decoding);
  const inputs = rest.length ? rest : ["-"];
  if (args.text("file") === "-" && inputs.includes("-")) {
    throw new UsageError("The template and the input cannot both be standard input");
  }
  const { match } = naming(() =>
    createMatcher(text.replace(/\r?\n$/, ""), settings, refusesAmbiguity),
  );
  let total = 0;
  let unmatched = 0;
  let firstUnmatched = "";

  async function readInput(input: string): Promise<void> {
    const file = nameOf(input);
    let number = 0;
    const readLine = (line: string): string => {
      number++;
      if (!line) return "";
      progress(++total, "line");
      try {
        const data = match(line) ?? match(line.trimEnd());
        if (data !== undefined) return `${stringify(data)}\n`;
      } catch (cause) {
        if (!(cause instanceof FormatWithError)) throw cause;
        throw new InputError(`${file}:${number}: ${cause.message}`, { cause });
      }
      if (!unmatched++) firstUnmatched = `${file}:${number}`;
      return "";
    };
    await writeEach(lineBatches(textStream(input, decoding), file), readLine);
  }
  async function readInputs(): Promise<void> {
    for (const input of inputs) await readInput(input);
  }
  await whileRead(readInputs());
  if (unmatched) {
    warn(
      `${unmatched.toLocaleString("en-US")} of ${counted(total, "line")} did not match; the first is ${firstUnmatched}`,
    );
  }
  return unmatched && args.has("strict") ? 1 : 0;
}

export const unformatCommand: Command = { help, run };
