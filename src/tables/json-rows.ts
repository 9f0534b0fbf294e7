// JSON Lines and JSON arrays, cut into rows as they stream by.
import { invalidFile } from "../files/file-error";
import { readJson } from "../files/json";
import { LONGEST_RECORD, peekText } from "../files/text-stream";
import { toData } from "../files/tree";
import type { Row, RowBatches } from "./row";

/** Undefined for blank text. */
function parseRow(text: string, file: string, line: number): unknown {
  // JSON.parse is far quicker, but rounds long numbers and cannot say where it failed.
  if (!/[\d.]{16}/.test(text)) {
    try {
      return JSON.parse(text);
    } catch {
      // The reader below names the line, and takes comments.
    }
  }
  const tree = readJson(text, file, line);
  return tree && toData(tree);
}

/** Finds where rows end: at commas directly inside the outer array, or else at line ends outside brackets. */
class RowCutter {
  #text = "";
  #line = 1;
  #firstLine = 1;
  #rows = 0;
  #depth = 0;
  #mode: "code" | "string" | "escape" | "line comment" | "comment" = "code";
  #previous = "";
  readonly #file: string;
  readonly #rowDepth: number;

  constructor(file: string, isArray: boolean) {
    this.#file = file;
    this.#rowDepth = +isArray;
  }

  /** Follows strings and comments; true for a character outside both. */
  #isCode(char: string): boolean {
    const mode = this.#mode;
    const pair = char === "/" || char === "*" ? this.#previous + char : "";
    // A character that ends a comment's mark cannot start another.
    this.#previous = pair === (mode === "code" ? "/*" : "*/") ? "" : char;
    if (mode === "escape") this.#mode = "string";
    else if (mode === "string") {
      this.#mode = char === "\\" ? "escape" : char === '"' || char === "\n" ? "code" : mode;
    } else if (mode === "comment") this.#mode = pair === "*/" ? "code" : mode;
    else if (mode === "line comment") this.#mode = char === "\n" ? "code" : mode;
    else if (char === '"') this.#mode = "string";
    else if (pair === "//") this.#mode = "line comment";
    else if (pair === "/*") this.#mode = "comment";
    return this.#mode === "code" && (mode === "code" || char === "\n");
  }

  *#finishRow(): Generator<Row> {
    const text = this.#text;
    const line =
      this.#firstLine + text.slice(0, text.length - text.trimStart().length).split("\n").length - 1;
    const data = text.trim() ? parseRow(text.trim(), this.#file, line) : undefined;
    this.#text = "";
    this.#firstLine = this.#line;
    if (data !== undefined) yield { line, number: ++this.#rows, data, columns: undefined };
  }

  *push(piece: string): Generator<Row> {
    const isArray = this.#rowDepth === 1;
    let from = 0;
    for (let at = 0; at < piece.length; at++) {
      const char = piece[at]!;
      if (char === "\n") this.#line++;
      if (!this.#isCode(char)) continue;
      if (char === "]" || char === "}") this.#depth--;
      const isOuterBracket = isArray && this.#depth === 0 && (char === "[" || char === "]");
      const isSeparator = this.#depth <= this.#rowDepth && char === (isArray ? "," : "\n");
      if (char === "[" || char === "{") this.#depth++;
      if (!isOuterBracket && !isSeparator) continue;
      this.#text += piece.slice(from, at);
      from = at + 1;
      yield* this.#finishRow();
    }
    this.#text += piece.slice(from);
    if (this.#text.length > LONGEST_RECORD) {
      throw invalidFile(this.#file, this.#firstLine, "This row never ends");
    }
  }

  *end(): Generator<Row> {
    yield* this.#finishRow();
    if (this.#depth) {
      throw invalidFile(this.#file, this.#line, "Invalid JSON: the array is not closed");
    }
  }
}

export async function* jsonRows(
  source: AsyncGenerator<string>,
  file: string,
  isLines: boolean,
): RowBatches {
  const [start, stream] = await peekText(
    source,
    (text) => text.length > 4096 || /^\s*\{/.test(text),
  );
  const code = start.replace(/^(\s|\/\/.*|\/\*[^]*?\*\/)*/, "");
  // Lines that are each an array fill a positional template.
  const isArrayLines = (isLines && !/^\[\s*\{/.test(code)) || /^\[.*\][ \t]*\n\s*\[/.test(code);
  const isArray = code.startsWith("[") && !isArrayLines;
  const cutter = new RowCutter(file, isArray);
  for await (const piece of stream) yield cutter.push(piece);
  yield cutter.end();
}
