// The code for a placeholder's format: the least that gives what the engine gives.
import { attempt, FormatWithError } from "../base/errors";
import { chainOf, requireCount, requireSound } from "../formats/chain";
import { refuseDateSlip } from "../formats/dates/slips";
import { driverOf, requireWords } from "../formats/formatters/bind-function";
import {
  isFormatterName,
  type FormatterName,
  type FormatterRow,
  type Parameter,
} from "../formats/formatters/table";
import { numberFormatsBeforeColumn, numberFormatsReread } from "../formats/number-text";
import { numberFormatOf } from "../formats/numbers/format-number";
import { patternOf, type Pattern } from "../formats/pattern";
import { isCall, textArguments, type CallStep, type Chain } from "../formats/step";
import type { PlaceholderNode } from "../parse/nodes";
import { kitFor } from "./kit";
import { literal, type HelperName, type ModuleWriter, type Target } from "./module-writer";

/** A step with an argument of these kinds needs the engine's own settings. */
const FOR_ENGINE: readonly Parameter[] = ["itemPath", "pattern", "zone"];

/** The call of a formatter's function, with each option that its signature asks for. */
function functionCode(
  name: FormatterName,
  row: FormatterRow,
  args: string,
  { writer, settings }: Target,
): string {
  let code = writer.call(driverOf(row), writer.use(row.goesBy ?? name), `() => ${args}`);
  if (row.takes === "date") code = writer.call("withZone", code);
  if (row.uses === "now") code = writer.call("withNow", code);
  if (row.uses === "currency") code = writer.call("withCurrency", code);
  const escape = row.uses === "escape" && settings.escape;
  return escape ? writer.call("withEscape", code, literal(escape)) : code;
}

/** Undefined where the step is left to the engine, as one is that would fail. */
function callCode(call: CallStep, target: Target): string | undefined {
  const [{ name, row, text }, { writer }] = [call, target];
  const args = textArguments(call);
  const needsEngine =
    row?.gives === "markup" ||
    row?.wantsItems ||
    row?.args.some((each) => FOR_ENGINE.includes(each));
  if (!row || !args || needsEngine) return undefined;
  if (isRefused(() => (requireCount(row, call), requireWords(row, args)))) return undefined;
  let code = isFormatterName(name)
    ? functionCode(name, row, literal(args), target)
    : writer.call("standInStep", literal(row.standsIn), literal(args[0]));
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
  const entries = chain.steps.map((step) => {
    let code = isCall(step) ? callCode(step, target) : patternCode(step, writer);
    if (code && guarded.has(step)) {
      code = writer.call("beforeColumn", code, literal(guarded.get(step)));
    }
    return code && (isCall(step) && step.row!.takesNull ? `[${code}, true]` : `[${code}]`);
  });
  if (entries.includes(undefined)) return undefined;
  const code = writer.call(
    "stepsFormat",
    `[${entries.join(", ")}]`,
    writer.use(leavesText(chain) ? "TEXTS" : "ANY_VALUE"),
    valuesCode(chain, writer),
    chain.hasDefault ? "true" : undefined,
  );
  return chain.onlyFallsBack ? writer.call("passingElements", code) : code;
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
    return writer.call("fixedFormat", literal(text), literal({ letter, precision }), style);
  }
  return (
    stepsCode(chainOf(node, settings), target) ??
    writer.call("chainFormat", literal(text), `{ ${kitFor([node], target).join(", ")} }`)
  );
}
