// `convert`: one text and its partials, with the options that they need and the proof by samples.
import { attempt, invalidOption, quote } from "../base/errors";
import { expectObject, expectWord, unknownOption } from "../base/expect";
import { factsOf } from "../base/facts";
import { suggest } from "../base/suggest";
import { fullSettings } from "../options/defaults";
import type { Options } from "../options/options";
import { toSettings } from "../options/to-settings";
import { requireText } from "../parse/parse";
import { hasOwn } from "../resolve/kinds";
import type { Dialect } from "./dialect";
import { Findings, unsupported } from "./findings";
import { handlebars } from "./handlebars/dialect";
import { knownFromFields, knownFromSamples, type Known } from "./known";
import { liquid } from "./liquid/dialect";
import { mustache } from "./mustache";
import { printPieces, SYNTAX, unconverted } from "./pieces";
import { prove } from "./prove";
import type { Converted, ConvertOptions, ConvertProblem, Language } from "./types";
import { checkUnescaped, RAW_REMEDY, UNESCAPED } from "./unescaped";
import { Writer, type Included, type Surroundings } from "./writer";

const DIALECTS: Readonly<Record<Language, Dialect>> = { liquid, handlebars, mustache };

export const LANGUAGES = Object.keys(DIALECTS) as Language[];

interface Text {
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
  const hiding = [...first.kept].filter((name) => first.roots.has(name));
  return hiding.length ? run(new Set(hiding)) : first;
}

function convertText(source: string, dialect: Dialect, around: Surroundings): Text {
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

/** A text and the partials that it reaches. */
class Conversion {
  readonly partials = new Map<string, Text | undefined>();
  readonly #around: Surroundings;
  readonly #dialect: Dialect;
  readonly #sources: Readonly<Record<string, string>>;

  constructor(dialect: Dialect, known: Known, { formatters = {}, partials = {} }: ConvertOptions) {
    this.#dialect = dialect;
    this.#sources = partials;
    this.#around = {
      known,
      formatters: Object.keys(formatters),
      partialOf: (name) => this.#partialOf(name),
    };
  }

  convert(source: string): Text {
    return convertText(source, this.#dialect, this.#around);
  }

  #partialOf(name: string): Included | undefined {
    if (!hasOwn(this.#sources, name)) return undefined;
    const source = this.#sources[name]!;
    if (typeof source !== "string") invalidOption(`partials.${name}`, "a string");
    if (!this.partials.has(name)) {
      this.partials.set(name, undefined);
      this.partials.set(name, this.convert(source));
    }
    const { writer } =
      this.partials.get(name) ??
      unsupported("a partial that includes itself", `write out the levels of ${quote(name)}`);
    const { roots = new Set<string>(), assigned = new Set<string>(), rootBound } = writer ?? {};
    return { roots, assigned, rootBound, hasLines: /\n./s.test(source) || /\{\{/.test(source) };
  }
}

/** One option escapes all values, so a raw one is escaped too unless none was. */
function settleEscape(texts: readonly Text[], { escape }: Dialect): Options["escape"] {
  const writers = texts.flatMap(({ writer }) => writer ?? []);
  if (!writers.some(({ escapes }) => escapes) && writers.some(({ raws }) => raws.length)) {
    return undefined;
  }
  for (const { raws, findings } of escape ? writers : []) {
    for (const { offset, label } of raws) {
      findings.offset = offset;
      findings.warn(
        "a raw value",
        `${quote(label)} was printed raw, and is now escaped; pass it as trusted(…), or ${RAW_REMEDY}`,
      );
    }
  }
  return escape;
}

const OPTIONS = ["from", "fields", "formatters", "samples", "partials"];

function checkOptions(given: ConvertOptions): void {
  for (const name of Object.keys(expectObject(given, "options"))) {
    if (!OPTIONS.includes(name)) unknownOption(name, suggest(name, OPTIONS));
  }
  const { fields, formatters, samples = [], partials = {} } = given;
  toSettings({ fields, formatters }, fullSettings);
  checkUnescaped(formatters?.[UNESCAPED]);
  expectObject(partials, "partials");
  if (!Array.isArray(samples)) invalidOption("samples", "a list of data");
}

/** For many texts under the same options, which are then checked and read once. */
export function converterFor(
  given: ConvertOptions,
): (text: string, samples: readonly unknown[]) => Converted {
  checkOptions(given);
  const { fields, formatters, partials = {} } = given;
  const dialect = DIALECTS[expectWord(given.from, "from", LANGUAGES)];
  const described = fields && knownFromFields(fields);
  return (text, samples) => {
    const conversion = new Conversion(dialect, described ?? knownFromSamples(samples), given);
    const main = conversion.convert(text);
    const included = Array.from(conversion.partials, ([name, each]) => [name, each!] as const);
    const escape = settleEscape([main, ...included.map(([, each]) => each)], dialect);
    const options: Options = {
      ...SYNTAX,
      onMissing: "empty",
      ...(dialect.trimsBlocks && { trimBlocks: true }),
      ...(escape && { escape }),
      ...(included.length > 0 && {
        templates: Object.fromEntries(included.map(([name, { template }]) => [name, template])),
      }),
      ...(formatters && { formatters }),
    };
    const problemsOf = (): ConvertProblem[] => [
      ...main.findings.toProblems(),
      ...included.flatMap(([name, { findings }]) => findings.toProblems(name)),
    ];
    if (samples.length && problemsOf().every(({ severity }) => severity === "warning")) {
      const render = dialect.renderer(text, {
        partials: Object.fromEntries(included.map(([name]) => [name, partials[name]!])),
        formatters: formatters ?? {},
      });
      prove({ source: text, template: main.template, options }, render, samples, main.findings);
    }
    return { template: main.template, options, problems: problemsOf() };
  };
}

/** A template of Liquid, Handlebars or Mustache as one of ours. What it cannot carry over, or may differ in, is among its problems. */
export function convert(text: string, options: ConvertOptions): Converted {
  requireText(text);
  return converterFor(options)(text, options.samples ?? []);
}
