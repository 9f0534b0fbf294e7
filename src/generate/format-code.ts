// The code for a placeholder's format: the least that gives what the engine gives.
import { attempt, FormatWithError } from "../base/errors";
import { chainOf, requireCount, requireSound } from "../formats/chain";
import { refuseDateSlip } from "../formats/dates/slips";
import { durationTokens, isStandardDuration } from "../formats/durations/format-duration";
import { driverOf, requireWords } from "../formats/formatters/bind-function";
import {
  isFormatterName,
  kindTaken,
  type FormatterName,
  type FormatterRow,
  type Parameter,
} from "../formats/formatters/table";
import { numberFormatsBeforeColumn, numberFormatsReread } from "../formats/number-text";
import { numberFormatOf } from "../formats/numbers/format-number";
import { patternOf, type Pattern } from "../formats/pattern";
import { describeMiscased } from "../formats/slips";
import { inputsOf, isCall, rowOf, type CallStep, type Chain } from "../formats/step";
import { expectedBy } from "../formats/strict";
import type { PlaceholderNode } from "../parse/nodes";
import type { Settings } from "../render/types";
import { kitFor } from "./kit";
import { literal, ModuleWriter, type HelperName, type Target } from "./module-writer";

/** A step with an argument of these kinds needs the engine's own settings. */
const FOR_ENGINE: readonly Parameter[] = ["itemPath", "pattern", "zone"];

/** The call of a formatter's function, with each option that its signature asks for. */
function functionCode(
  name: FormatterName,
  row: FormatterRow,
  args: string,
  { writer, settings }: Target,
): string {
  const takes = settings.strict && !row.readsItself && kindTaken(row);
  const vet = takes ? writer.call("vetting", literal(takes)) : undefined;
  let code = writer.call(driverOf(row), writer.use(row.goesBy ?? name), args, vet);
  if (row.takes === "date") code = writer.call("withZone", code);
  if (row.uses === "now") code = writer.call("withNow", code);
  if (row.uses === "currency") code = writer.call("withCurrency", code);
  const escape = row.uses === "escape" && settings.escape;
  return escape ? writer.call("withEscape", code, literal(escape)) : code;
}

/** A placeholder as an argument of these kinds keeps its own kind, or is read only where it is needed. */
const NO_TEXT: readonly Parameter[] = ["standIn", "date", "operand"];

/** `inputs` are the format's placeholders, whose texts a run has. */
function argumentsCode(
  { args }: CallStep,
  inputs: readonly PlaceholderNode[],
  writer: ModuleWriter,
): string[] {
  return args.map((each) =>
    typeof each === "string" ? writer.varying(each) : `run.inputs[${inputs.indexOf(each)}]`,
  );
}

/** Undefined where the step is left to the engine, as one is that would fail. */
function callCode(
  call: CallStep,
  inputs: readonly PlaceholderNode[],
  target: Target,
): string | undefined {
  const [{ name, row, text, args, written }, { writer }] = [call, target];
  const needsEngine =
    row?.gives === "markup" ||
    row?.wantsItems ||
    row?.args.some((each, at) => {
      const isInput = typeof args[at] === "object";
      return (
        FOR_ENGINE.includes(each) ||
        (isInput && (typeof each === "object" || NO_TEXT.includes(each)))
      );
    });
  if (!row || needsEngine) return undefined;
  const words = args.map((each) => (typeof each === "string" ? each : ""));
  if (isRefused(() => (requireCount(row, call), requireWords(row, words)))) return undefined;
  const given = argumentsCode(call, inputs, writer);
  let code = isFormatterName(name)
    ? functionCode(name, row, `(run) => [${given.join(", ")}]`, target)
    : writer.call("standInStep", literal(row.standsIn), given[0]);
  if (!row.yields) return code;
  const shown = given.filter((_, at) => typeof args[at] === "object");
  const spelt = written.around
    ? `(run) => ${writer.call("spellAround", writer.varying(written.around), `[${shown.join(", ")}]`)}.trim()`
    : `() => ${writer.varying(text)}`;
  if (row.heedsHandler) code = writer.call("heeding", spelt, code);
  return writer.call("yielding", spelt, code);
}

export function isRefused(analyse: () => unknown): boolean {
  return attempt(analyse) instanceof FormatWithError;
}

/** Under `strict`, the code that refuses a value which the pattern cannot read. */
function strictCode(pattern: Pattern, { writer, settings }: Target): string | undefined {
  return settings.strict ? writer.call("reading", literal(expectedBy(pattern))) : undefined;
}

function patternCode(pattern: Pattern, target: Target): string | undefined {
  const { writer, settings } = target;
  const { text, word, isStandard, showsNumber, showsDate, showsDuration } = pattern;
  const isSlip = settings.strict && (!expectedBy(pattern) || describeMiscased(pattern, settings));
  if (word || isSlip) return undefined;
  const refusesNumbers =
    showsDate && !showsNumber && (isStandard || isRefused(() => numberFormatOf(pattern)));
  const refusesTimes =
    showsNumber && !showsDate && !showsDuration && isRefused(() => refuseDateSlip(pattern));
  const refusesDurations = !isStandardDuration(pattern) && isRefused(() => durationTokens(pattern));
  const rows = [
    writer.use(refusesNumbers ? "noNumbers" : "numberPatternRows"),
    writer.use(refusesTimes ? "noTimes" : refusesDurations ? "datePatternRows" : "timePatternRows"),
  ];
  return writer.call(
    "patternStep",
    writer.varying(text),
    `{ rows: [${rows.join(", ")}] }`,
    strictCode(pattern, target),
  );
}

/** Whether the steps surely leave no Date, which would need code of its own. A value's own method may give anything. */
function leavesText({ steps }: Chain): boolean {
  const last = steps.findLast((step) => !isCall(step) || step.row!.standsIn !== "null");
  return !!last && (!isCall(last) || (last.row!.gives === "text" && !last.row!.yields));
}

/** The members of `Values` that these steps read their values with. */
function valuesCode({ steps }: Chain, writer: ModuleWriter): string | undefined {
  const takes = steps.filter(isCall).map(({ row }) => row!.takes);
  const members = [
    ...(takes.includes("text") ? [`textOf: ${writer.use("textInRun")}`] : []),
    ...(takes.includes("number") ? [`numberIn: ${writer.use("numberInRun")}`] : []),
  ];
  return members.length ? `{ ${members.join(", ")} }` : undefined;
}

function stepsCode(chain: Chain, target: Target): string | undefined {
  const { writer, settings } = target;
  if (isRefused(() => requireSound(chain, settings))) return undefined;
  if (numberFormatsReread(chain).length) return undefined;
  const guarded = numberFormatsBeforeColumn(chain);
  const noting = (standsIn: FormatterRow["standsIn"]): string =>
    `[${writer.call("notingStandIn", literal(standsIn))}, true]`;
  const inputs = inputsOf(chain).map(([input]) => input);
  const entries = chain.steps.map((step) => {
    let code = isCall(step) ? callCode(step, inputs, target) : patternCode(step, target);
    if (code && guarded.has(step)) {
      code = writer.call("beforeColumn", code, literal(guarded.get(step)));
    }
    const entry = code && (isCall(step) && step.row!.takesNull ? `[${code}, true]` : `[${code}]`);
    return entry && settings.strict && rowOf(step)?.standsIn === "blank"
      ? `${noting("blank")}, ${entry}`
      : entry;
  });
  if (entries.includes(undefined)) return undefined;
  if (settings.strict && chain.hasDefault) {
    entries.unshift(
      noting(chain.steps.some((step) => rowOf(step)?.standsIn === "blank") ? "blank" : "null"),
    );
  }
  const code = writer.call(
    "stepsFormat",
    `[${entries.join(", ")}]`,
    writer.use(leavesText(chain) ? "TEXTS" : "ANY_VALUE"),
    valuesCode(chain, writer),
    chain.hasDefault ? "true" : undefined,
  );
  return chain.onlyFallsBack ? writer.call("passingElements", code) : code;
}

/** Whether each step has code of its own, which a format that holds a placeholder needs. */
export function hasOwnSteps(chain: Chain, settings: Settings): boolean {
  return stepsCode(chain, { writer: new ModuleWriter(), settings }) !== undefined;
}

const STYLES: Readonly<Record<string, HelperName>> = { C: "moneyStyle", P: "percentStyle" };

/** An expression for the `CompiledFormat` of a placeholder. */
export function formatCode(node: PlaceholderNode, target: Target): string {
  const { writer, settings } = target;
  const text = node.format!;
  const [intl] = node.steps ?? [];
  if (intl) {
    const write = writer.use(intl.kind === "date" ? "writeIntlDate" : "writeIntlNumber");
    return writer.call("intlFormat", write, literal(intl.options));
  }
  // With no precision, all but C are also formats of dates, durations or GUIDs.
  if (/^(C|[CFNPcfnp]\d\d?)$/.test(text) && !settings.formatterNames.includes(text)) {
    const { letter, precision } = numberFormatOf(patternOf(text)).standard!;
    const style = writer.use(STYLES[letter] ?? "plainStyle");
    return writer.call(
      "fixedFormat",
      literal(text),
      literal([letter, precision]),
      style,
      strictCode(patternOf(text), target),
    );
  }
  return (
    stepsCode(chainOf(node, settings), target) ??
    writer.call("chainFormat", writer.varying(text), `{ ${kitFor([node], target).join(", ")} }`)
  );
}
