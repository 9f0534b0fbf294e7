// The code for a placeholder's format: the least that gives what the engine gives.
import { attempt, FormatWithError } from "../errors";
import { isCall, requireSumsFirst, splitChain, type Chain, type Step } from "../formats/chain";
import { refuseDateSlip } from "../formats/dates/slips";
import { PHRASES } from "../formats/formatters/intl-numbers";
import { builtInRow, isUsersFormatter, type FormatterName } from "../formats/formatters/table";
import { formatsNumbers } from "../formats/number-text";
import { numberFormatOf } from "../formats/numbers/format-number";
import { patternOf, type Pattern } from "../formats/pattern";
import { hasOwn } from "../resolve/kinds";
import type { PlaceholderNode } from "../parse/nodes";
import type { Call } from "../parse/scanner";
import type { Settings } from "../render/types";
import { kitFor } from "./kit";
import { literal, type HelperName, type ModuleWriter } from "./module-writer";

/** Undefined where the step is left to the engine. */
type StepCode = (call: Call, writer: ModuleWriter, settings: Settings) => string | undefined;

function step(kind: HelperName, write?: HelperName): StepCode {
  return ({ args }, writer) =>
    writer.call(kind, ...(write ? [writer.use(write)] : []), literal(args));
}

function column(write: HelperName): StepCode {
  return ({ args }, writer, { escape }) =>
    writer.call("columnStep", writer.use(write), literal(args), escape && literal(escape));
}

const sum: StepCode = ({ name, args }, writer) =>
  writer.call("sumStep", literal(name), literal(args));

const phrase: StepCode = ({ name, args }, writer) => {
  const options = attempt(() => PHRASES[name]!(args));
  if (options instanceof FormatWithError) return undefined;
  return writer.call("phraseStep", literal(options), literal(args));
};

const BY_ENGINE: StepCode = () => undefined;

const STEPS: Readonly<Record<FormatterName, StepCode>> = {
  default: step("defaultStep"),
  or: step("orStep"),
  plus: sum,
  minus: sum,
  times: sum,
  divide: sum,
  sum: BY_ENGINE,
  epoch: step("numberStep", "toDate"),
  zone: BY_ENGINE,
  duration: step("numberStep", "toDuration"),
  words: step("durationStep", "spell"),
  upper: step("textStep", "upper"),
  lower: step("textStep", "lower"),
  capitalize: step("textStep", "capitalized"),
  title: step("textStep", "title"),
  trim: step("textStep", "trim"),
  replace: step("textStep", "replace"),
  slice: step("sliceStep"),
  like: step("textStep", "like"),
  sub: BY_ENGINE,
  match: BY_ENGINE,
  url: step("textStep", "url"),
  slug: step("textStep", "slug"),
  breaks: BY_ENGINE,
  left: column("left"),
  right: column("right"),
  center: column("center"),
  truncate: column("truncate"),
  currency: phrase,
  compact: phrase,
  unit: phrase,
  bytes: step("numberStep", "writeBytes"),
  relative: step("numberStep", "writeRelative"),
  ago: (call, writer, settings) =>
    writer.call("timed", step("dateStep", "writeAgo")(call, writer, settings)),
  date: step("dateStep", "writeDateStyle"),
  time: step("dateStep", "writeTimeStyle"),
};

function isNamed(name: string): name is FormatterName {
  return hasOwn(STEPS, name);
}

function callCode(call: Call, settings: Settings, writer: ModuleWriter): string | undefined {
  const { name, args, text } = call;
  const row = builtInRow(call, settings);
  if (!row || !isNamed(name) || args.length < row.args[0] || args.length > row.args[1]) {
    return undefined;
  }
  let code = STEPS[name](call, writer, settings);
  if (!code) return undefined;
  if (row.heedsHandler) code = writer.call("heeding", literal(text), code);
  return row.yields ? writer.call("yielding", literal(text), code) : code;
}

function isRefused(analyse: () => unknown): boolean {
  return attempt(analyse) instanceof FormatWithError;
}

function patternCode(pattern: Pattern, writer: ModuleWriter): string | undefined {
  const { text, word, isStandard, showsNumber, showsDate, showsDuration } = pattern;
  if (word) return undefined;
  const refusesNumbers =
    showsDate && !showsNumber && (isStandard || isRefused(() => numberFormatOf(pattern)));
  const refusesTimes =
    showsNumber && !showsDate && !showsDuration && isRefused(() => refuseDateSlip(pattern));
  const rows = [
    writer.use(refusesNumbers ? "noNumbers" : "numberPatternRows"),
    writer.use(refusesTimes ? "noTimes" : "timePatternRows"),
  ];
  return writer.call("patternStep", literal(text), `{ rows: [${rows.join(", ")}] }`);
}

/** An entry of the list that `stepsFormat` takes. */
function entryCode(
  each: Step,
  { hasLateColumn }: Chain,
  settings: Settings,
  writer: ModuleWriter,
): string | undefined {
  let code = isCall(each) ? callCode(each, settings, writer) : patternCode(each, writer);
  if (!code) return undefined;
  if (hasLateColumn && formatsNumbers(each, settings)) {
    code = writer.call("beforeColumn", code, literal(!isCall(each) && each.showsDate));
  }
  return isCall(each) && builtInRow(each, settings)?.takesNull ? `[${code}, true]` : `[${code}]`;
}

/** Whether the steps surely leave no Date, which would need code of its own. */
function leavesText({ steps }: Chain, settings: Settings): boolean {
  return steps.reduce((isText, each) => {
    if (!isCall(each)) return true;
    return each.name === "default" ? isText : !builtInRow(each, settings)?.yields;
  }, false);
}

function stepsCode(text: string, settings: Settings, writer: ModuleWriter): string | undefined {
  const chain = attempt(() => requireSumsFirst(splitChain(text, settings), settings));
  if (chain instanceof FormatWithError) return undefined;
  const steps = chain.steps.map((each) => entryCode(each, chain, settings, writer));
  if (steps.includes(undefined)) return undefined;
  const code = writer.call(
    "stepsFormat",
    `[${steps.join(", ")}]`,
    writer.use(leavesText(chain, settings) ? "TEXTS" : "ANY_VALUE"),
    chain.hasDefault ? "true" : undefined,
  );
  return chain.onlyFallsBack ? writer.call("passingElements", code) : code;
}

const STYLES: Readonly<Record<string, HelperName>> = { C: "moneyStyle", P: "percentStyle" };

/** An expression for the `CompiledFormat` of a placeholder in `source`. */
export function formatCode(
  node: PlaceholderNode,
  source: string,
  settings: Settings,
  writer: ModuleWriter,
): string {
  const text = node.format!;
  const [intl] = node.steps ?? [];
  if (intl) {
    const write = writer.use(intl.kind === "date" ? "writeIntlDate" : "writeIntlNumber");
    return writer.call("intlFormat", write, literal(intl.options));
  }
  // With no precision, all but C are also formats of dates, durations or GUIDs.
  if (/^(C|[CFNPcfnp]\d\d?)$/.test(text) && !isUsersFormatter(text, settings)) {
    const { letter, precision } = numberFormatOf(patternOf(text)).standard!;
    const style = writer.use(STYLES[letter] ?? "plainStyle");
    return writer.call("fixedFormat", literal(text), literal({ letter, precision }), style);
  }
  return (
    stepsCode(text, settings, writer) ??
    writer.call(
      "chainFormat",
      literal(text),
      `{ ${kitFor([[node, source]], settings, writer).join(", ")} }`,
    )
  );
}
