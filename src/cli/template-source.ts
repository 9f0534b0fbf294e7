import { FormatWithError } from "../base/errors";
import type { Decoding } from "../files/decode";
import { nameOf, wholeText } from "../files/text-stream";
import { InputError, UsageError, type Arguments } from "./usage";

export interface TemplateSource {
  readonly text: string;
  /** The arguments after the template. */
  readonly rest: readonly string[];
  /** Runs `action`, naming the template's file in any error that points into it. */
  readonly naming: <Result>(action: () => Result) => Result;
}

/** The template from --file, or else from the first argument. */
export async function readTemplate(args: Arguments, decoding: Decoding): Promise<TemplateSource> {
  const file = args.text("file");
  const text = file === undefined ? args.positionals[0] : await wholeText(file, decoding);
  if (text === undefined) throw new UsageError("Give a template, or --file");
  function naming<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (cause) {
      if (file === undefined || !(cause instanceof FormatWithError) || !cause.line) throw cause;
      throw new InputError(`${nameOf(file)}:${cause.line}: ${cause.message}`, { cause });
    }
  }
  return { text, rest: args.positionals.slice(file === undefined ? 1 : 0), naming };
}
