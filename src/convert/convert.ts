// `convert`: one text and its partials, with the options that they need and the proof by samples.
import { remember } from "../base/cache";
import { invalidOption, quote } from "../base/errors";
import { expectObject, expectWord, unknownOption } from "../base/expect";
import { suggest } from "../base/suggest";
import { fullSettings } from "../options/defaults";
import type { Options } from "../options/options";
import { toSettings } from "../options/to-settings";
import { requireText } from "../parse/parse";
import { Conversion, type Text } from "./conversion";
import type { Dialect, Reading } from "./dialect";
import { handlebars } from "./handlebars/dialect";
import { INDENTED } from "./include";
import { knownFromFields, knownFromSamples } from "./known";
import { liquid } from "./liquid/dialect";
import { mustache } from "./mustache";
import { SYNTAX } from "./pieces";
import { prove } from "./prove";
import type { Converted, ConvertOptions, ConvertProblem, Language } from "./types";
import { checkUnescaped, RAW_REMEDY, UNESCAPED } from "./unescaped";

const DIALECTS: Readonly<Record<Language, Dialect>> = { liquid, handlebars, mustache };

export const LANGUAGES = Object.keys(DIALECTS) as Language[];

/** The options of a template that includes nothing, and escapes as its language does. */
export function usualOptions(from: Language): Options {
  const { trimsBlocks, escape } = DIALECTS[from];
  return {
    ...SYNTAX,
    onMissing: "empty",
    ...(trimsBlocks && { trimBlocks: true }),
    ...(escape && { escape }),
  };
}

/** One option escapes all values, so a raw one is escaped too unless none was. */
function settleEscape(texts: readonly Text[], escape: Options["escape"]): Options["escape"] {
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
  const from = expectWord(given.from, "from", LANGUAGES);
  const dialect = DIALECTS[from];
  const { escape: usualEscape, ...usual } = usualOptions(from);
  const described = fields && knownFromFields(fields);
  const readings = new Map<string, Reading>();
  const readPartial = (source: string): Reading =>
    remember(readings, source, () => dialect.read(source));
  return (text, samples) => {
    const conversion = new Conversion(
      dialect,
      described ?? knownFromSamples(samples),
      given,
      readPartial,
    );
    const main = conversion.convert(text);
    const included = conversion.partials;
    const texts = [main, ...included];
    const escape = settleEscape(texts, usualEscape);
    const options: Options = {
      ...usual,
      ...(escape && { escape }),
      ...(included.length > 0 && {
        templates: Object.fromEntries(included.map(({ key, template }) => [key, template])),
      }),
      ...(formatters && { formatters }),
    };
    const inPartials = included.flatMap(({ name, findings }) => findings.toProblems(name));
    const once = new Map(inPartials.map((each) => [JSON.stringify(each), each]));
    const problemsOf = (): ConvertProblem[] => [...main.findings.toProblems(), ...once.values()];
    const problems = problemsOf();
    if (!samples.length || problems.some(({ severity }) => severity === "error")) {
      return { template: main.template, options, problems };
    }
    const helpers = texts.flatMap(({ writer }) => [...(writer?.helpers ?? [])]);
    const render = dialect.renderer(text, {
      partials: Object.fromEntries(included.map(({ name }) => [name, partials[name]!])),
      formatters: Object.fromEntries(helpers.map(([old, name]) => [old, formatters![name]!])),
    });
    const ignoresIndent = problems.some(({ cause }) => cause === INDENTED);
    prove(
      { source: text, template: main.template, options, ignoresIndent },
      render,
      samples,
      main.findings,
    );
    return { template: main.template, options, problems: problemsOf() };
  };
}

/** A template of Liquid, Handlebars or Mustache as one of ours. What it cannot carry over, or may differ in, is among its problems. */
export function convert(text: string, options: ConvertOptions): Converted {
  requireText(text);
  return converterFor(options)(text, options.samples ?? []);
}
