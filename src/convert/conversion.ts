// One text, and the partials that it reaches.
import { attempt, invalidOption, quote } from "../base/errors";
import { factsOf } from "../base/facts";
import { hasOwn } from "../resolve/kinds";
import type { Dialect } from "./dialect";
import { Findings, unsupported } from "./findings";
import type { Known } from "./known";
import { printPieces, unconverted } from "./pieces";
import type { Included, Surroundings, Tag } from "./surroundings";
import type { ConvertOptions } from "./types";
import { Writer } from "./writer";

/** A partial is converted anew at each tag, so those that include each other would multiply. */
const MOST_INCLUDES = 500;

type Reader = Pick<Dialect, "read" | "trimsBlocks">;

export interface Text {
  readonly template: string;
  readonly findings: Findings;
  /** Undefined for a text that does not parse. */
  readonly writer?: Writer;
}

/** A name of the old template's that would hide data which is read is known only afterwards, so then it is written again. */
function writeAll(source: string, write: (writer: Writer) => void, around: Surroundings): Writer {
  const run = (avoided: ReadonlySet<string>): Writer => {
    const writer = new Writer(source, around, avoided);
    write(writer);
    return writer;
  };
  const first = run(new Set());
  const hiding = [...first.kept].filter(
    (name) => first.roots.has(name) || first.dataRoots.has(name),
  );
  return hiding.length ? run(new Set(hiding)) : first;
}

function convertText(source: string, dialect: Reader, around: Surroundings): Text {
  const findings = new Findings(source);
  try {
    const write = dialect.read(source);
    if (typeof write !== "function") {
      findings.offset = write.offset;
      findings.add("syntax", write.cause ?? "text that its own engine refuses", write.message);
      return { template: unconverted(source), findings };
    }
    const writer = writeAll(source, write, around);
    const template = attempt(() => printPieces(writer.pieces, dialect.trimsBlocks));
    if (typeof template === "string") return { template, findings: writer.findings, writer };
    writer.findings.offset = 0;
    writer.findings.add(
      "unsupported",
      "what our parser refuses",
      `As ours, it would not parse: ${factsOf(template).reason ?? template.message}`,
    );
    return { template: unconverted(source), findings: writer.findings, writer };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    findings.add("unsupported", "what our parser refuses", "It is nested too deeply");
    return { template: unconverted(source), findings };
  }
}

interface IncludedText extends Text {
  readonly name: string;
  /** Its key in `templates`. A partial that needs another text for other kinds of value has a second. */
  readonly key: string;
}

export class Conversion {
  /** One for each tag that includes it. */
  readonly partials: IncludedText[] = [];
  readonly #open = new Set<string>();
  readonly #around: Surroundings;
  readonly #dialect: Dialect;
  readonly #forPartials: Reader;
  readonly #sources: Readonly<Record<string, string>>;

  constructor(
    dialect: Dialect,
    known: Known,
    { formatters = {}, partials = {} }: ConvertOptions,
    readPartial: Dialect["read"],
  ) {
    this.#forPartials = { ...dialect, read: readPartial };
    this.#dialect = dialect;
    this.#sources = partials;
    this.#around = {
      known,
      formatters: Object.keys(formatters),
      partialOf: (name, tag) => this.#partialOf(name, tag),
    };
  }

  convert(source: string): Text {
    return convertText(source, this.#dialect, this.#around);
  }

  #keyFor(name: string, template: string): string {
    const same = this.partials.find((each) => each.name === name && each.template === template);
    const isTaken = (key: string): boolean =>
      this.partials.some((each) => each.key === key) ||
      (key !== name && hasOwn(this.#sources, key));
    let key = name;
    for (let count = 2; !same && isTaken(key); count++) key = `${name}_${count}`;
    return same?.key ?? key;
  }

  #partialOf(name: string, tag: Tag): Included | undefined {
    if (!hasOwn(this.#sources, name)) return undefined;
    const source = this.#sources[name]!;
    if (typeof source !== "string") invalidOption(`partials.${name}`, "a string");
    if (this.#open.has(name)) {
      unsupported("a partial that includes itself", `write out the levels of ${quote(name)}`);
    }
    if (this.partials.length >= MOST_INCLUDES) {
      unsupported(`over ${MOST_INCLUDES} includes`, "write some of them out");
    }
    this.#open.add(name);
    let text: Text;
    try {
      text = convertText(source, this.#forPartials, { ...this.#around, ...tag });
    } finally {
      this.#open.delete(name);
    }
    const key = this.#keyFor(name, text.template);
    this.partials.push({ ...text, name, key });
    const none = new Set<string>();
    const { roots = none, dataRoots = none, assigned = none } = text.writer ?? {};
    return { key, roots, dataRoots, assigned, hasLines: /\n.|\{\{/s.test(source) };
  }
}
