// Settles which of a format's steps are formatters, and refuses a chain that no value could take.
import { quote, ValueFormatError } from "../base/errors";
import { withFacts, type Reason } from "../base/facts";
import { checkLimit, defaultLimits } from "../base/limits";
import { stepsIn } from "../parse/format";
import type { Call, PlaceholderNode, WrittenStep } from "../parse/nodes";
import { isDigit } from "../parse/scanner";
import { invalidFormat, type FormatRules } from "./context";
import {
  computes,
  formatterRow,
  requiredOf,
  rowWithUnit,
  type FormatterRow,
} from "./formatters/table";
import { patternOf, type Pattern } from "./pattern";
import {
  givesDefault,
  isCall,
  rowOf,
  type CallStep,
  type Chain,
  type ChainRules,
  type Step,
} from "./step";

/** The chain of a format that is given as text, and so holds no placeholder. */
export function chainOfText(format: string, rules: ChainRules): Chain {
  return chainOf({ formatSteps: stepsIn(format) }, rules);
}

/** Gives `plus(2 days)` and `plus(2, days)` their row for dates, with the count and the unit apart. `plus(1,000)` has no unit. */
function withUnit({ name, args }: Call): Pick<CallStep, "row" | "args"> | undefined {
  const [count, unit] = args;
  const row = rowWithUnit(name);
  const words = typeof count === "string" && /^(-?[\d.]+) *([a-z]{2,})$/i.exec(count);
  if (row && words) return { row, args: [...words.slice(1), ...args.slice(1)] };
  return row && unit && !(typeof unit === "string" && isDigit(unit)) ? { row, args } : undefined;
}

/** Marks the steps for text that stand before `end`. */
function mappingBefore(steps: readonly Step[], end: number): Step[] {
  return steps.map((step, at) =>
    at <= end && isCall(step) && step.row?.takes === "text" && !step.row.keepsLists
      ? { ...step, mapsItems: true }
      : step,
  );
}

/** Where some step needs a list's items, `slice` cuts items too, and `trim` trims each. */
function lastForItemsIn(steps: readonly Step[]): number {
  const rows = steps.map(rowOf);
  if (!rows.some((row) => row?.wantsItems)) return -1;
  return rows.findLastIndex(
    (row) => row?.wantsItems ?? row?.keepsLists ?? (row?.effect === "keeps" && !row.standsIn),
  );
}

export function traitsOfSteps(steps: readonly Step[], isNamed: boolean): Partial<Chain> {
  const hasDefault = steps.some(givesDefault);
  const keepsKinds = isNamed || steps.some((step) => rowOf(step)?.keepsKinds);
  return { hasDefault, onlyFallsBack: hasDefault && steps.every(givesDefault), keepsKinds };
}

/** Steps in a row that name no formatter are one pattern, with their bars in it. */
function toChain(
  written: readonly WrittenStep[],
  formatterNames: readonly string[],
  isNamed: boolean,
): Chain {
  const steps: Step[] = [];
  let strayInput: Pattern | undefined;
  let unnamed: WrittenStep[] = [];
  function endPattern(): void {
    const text = joined(unnamed);
    if (text) steps.push(patternOf(text));
    if (unnamed.some(({ around }) => around)) strayInput ??= patternOf(text);
    unnamed = [];
  }
  for (const each of written) {
    const { call } = each;
    const isUsers = !!call && formatterNames.includes(call.name);
    const row = call && !isUsers ? formatterRow(call.name) : undefined;
    if (call && (row || isUsers)) {
      endPattern();
      steps.push({ ...call, row, written: each, ...(row && withUnit(call)) });
    } else unnamed.push(each);
  }
  endPattern();
  const [first, second] = steps;
  const onlyPattern = first && !second && !isCall(first) && !first.word ? first : undefined;
  const lastForItems = isNamed ? Infinity : lastForItemsIn(steps);
  const traits = { ...traitsOfSteps(steps, isNamed), onlyPattern, strayInput };
  return {
    text: joined(written),
    formatterNames,
    written,
    steps: mappingBefore(steps, lastForItems),
    ...traits,
  };
}

function joined(written: readonly WrittenStep[]): string {
  return written.map(({ text }) => text).join("|");
}

const chains = /* @__PURE__ */ new WeakMap<readonly WrittenStep[], Chain>();

export const NO_CHAIN: Chain = { text: "", formatterNames: [], written: [], steps: [] };

export function chainOf(
  { formatSteps, name, isParameter }: Pick<PlaceholderNode, "formatSteps" | "name" | "isParameter">,
  { formatterNames }: ChainRules,
): Chain {
  if (!formatSteps) return NO_CHAIN;
  const known = chains.get(formatSteps);
  const names = known?.formatterNames;
  if (known && (names === formatterNames || names!.join() === formatterNames.join())) return known;
  const chain = toChain(formatSteps, formatterNames, isParameter ?? !!name);
  chains.set(formatSteps, chain);
  return chain;
}

export function requireCount(row: FormatterRow, { name, args, text }: Call): void {
  const most = row.args.length;
  const least = requiredOf(row).length;
  if (args.length >= least && args.length <= most) return;
  const hint = computes(row) && /\d,\d/.test(text) ? "; write a number as 1000.5" : "";
  invalidFormat(name, `takes ${least < most ? `${least} or ` : ""}${most} argument(s)${hint}`);
}

/** A step's text for an error, with an ellipsis for each placeholder. */
function outlineOf(step: Step): string {
  return (isCall(step) && step.written.around?.join("…")) || step.text;
}

/** Refuses a chain that no value could take, whatever its steps do. */
export function requireSound({ steps, strayInput }: Chain, rules: FormatRules): void {
  for (const step of steps) {
    // A pattern pads as a width does. A lowered limit is not meant to refuse `yyyy-MM-dd`.
    const { length } = step.text;
    if (!isCall(step) && length > defaultLimits.width) checkLimit(rules.limits, "width", length);
  }
  if (strayInput?.word) throw unknownFormat(strayInput, rules);
  if (strayInput) {
    const reason = "is no named formatter, and only those take a placeholder";
    invalidFormat(strayInput.text.split("(")[0]!, reason);
  }
  // A format's text is the locale's, and a sum would misread `1.900`.
  const first = steps.findIndex((step) =>
    isCall(step) ? step.row?.feature === "intl" || step.row?.args[0] === "decimals" : !step.word,
  );
  const late = steps.find((step, at) => at > first && isCall(step) && step.row?.gives === "number");
  if (first >= 0 && late && !rules.hasCustomFormat) {
    const reason = `needs a number, and ${outlineOf(steps[first]!)} gives text; put the sums first`;
    invalidFormat(outlineOf(late), reason);
  }
}

export function unknownFormat(pattern: Pattern, rules: FormatRules): ValueFormatError {
  const { text, about }: Reason = rules.rows.guesses?.whyUnknown(pattern, rules) ?? {
    text: `Unknown format ${quote(pattern.text)}`,
  };
  return withFacts(new ValueFormatError("unknown-format", text), { about });
}
