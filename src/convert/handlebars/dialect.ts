// Handlebars, read by its own parser.
import type Handlebars from "handlebars";
import { asHelper } from "../as-helper";
import type { Dialect } from "../dialect";
import { loadEngine } from "../engines";
import { TOP } from "./expressions";
import type { Program } from "./nodes";
import { StatementWriter } from "./statements";

interface Parser {
  parse(text: string): Program;
}

function offsetOf(
  text: string,
  { message, lineNumber, column = 0 }: Error & { lineNumber?: number; column?: number },
): number {
  const line = lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1] ?? 1);
  return text.split(/(?<=\n)/, line - 1).join("").length + column;
}

export const handlebars: Dialect = {
  trimsBlocks: true,
  escape: "handlebars",
  read(text) {
    const parser = loadEngine<Parser>("convert Handlebars", "@handlebars/parser", "handlebars");
    try {
      const program = parser.parse(text);
      return (writer) => new StatementWriter(writer).write(program, TOP);
    } catch (error) {
      return { message: (error as Error).message, offset: offsetOf(text, error as Error) };
    }
  },
  renderer(text, { partials, formatters }) {
    const engine = loadEngine<typeof Handlebars>("render the samples", "handlebars").create();
    engine.registerPartial({ ...partials });
    engine.registerHelper("log", () => "");
    for (const [name, formatter] of Object.entries(formatters)) {
      const helper = asHelper(formatter);
      // The last argument is Handlebars' own.
      engine.registerHelper(name, (...given: unknown[]) =>
        helper(...(given.length > 1 ? given.slice(0, -1) : [""])),
      );
    }
    return engine.compile(text);
  },
};
