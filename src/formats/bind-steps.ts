// Each step of a chain, bound to the engine: its hooks, its costs, and its arguments from the data.
import { attempt } from "../base/errors";
import { checkLimit } from "../base/limits";
import type { Call, PlaceholderNode, WrittenStep } from "../parse/nodes";
import { isCollection } from "../resolve/kinds";
import { toConstant } from "../values/constant";
import { formatMethodOf, isBlank, readValue } from "../values/read-value";
import { chainOfText, requireCount } from "./chain";
import {
  spendSteps,
  type Apply,
  type ArgumentReader,
  type FormatRules,
  type FormatRun,
  type ReadyStep,
} from "./context";
import {
  applyPattern,
  contextFor,
  formatBuiltIn,
  formatItself,
  formatValue,
  isHandled,
  numberIn,
  offer,
  textOf,
  unlessRefused,
} from "./format-value";
import { formatterRow, type FormatterRow } from "./formatters/table";
import type { Pattern } from "./pattern";
import { givesWay, runSteps } from "./run-steps";
import { endsQuoted, isCall, textArguments, type CallStep, type Chain } from "./step";
import { refuseNullItem } from "./strict";

/** Gives the value of a placeholder that is an argument. Spelt as a method, since it takes a render's own kind of run. */
type InputReader = { read(run: FormatRun): unknown }["read"];

export type BindInput = (input: PlaceholderNode) => InputReader;

type EngineStep = Apply<FormatRun>;
type Ready = ReadyStep<FormatRun>;

interface Binding {
  readonly rules: FormatRules;
  /** Absent where the format holds no placeholder. */
  readonly bindInput?: BindInput | undefined;
  /** For `context.format`, where built-in names come first, so that a user's formatter can wrap the one that it hides. */
  readonly isForUser?: true;
  readonly keepsKinds?: boolean | undefined;
}

export function bindArguments(
  call: Call & Partial<CallStep>,
  bindInput: BindInput | undefined,
): ArgumentReader {
  // Without quotes, the 7 of `where(n, 7)` is a number, as it is after `is`.
  const operandAt = endsQuoted(call) ? -1 : call.row?.args.indexOf("operand");
  const texts = textArguments(call);
  if (texts && !(operandAt! > 0)) return () => texts;
  const readers = call.args.map((each, at): InputReader => {
    if (typeof each !== "string") return bindInput!(each);
    const argument = at === operandAt ? { value: toConstant(each) } : each;
    return () => argument;
  });
  return (run: FormatRun) => readers.map((read) => read(run) as string);
}

/** A step's text, with each of these in quotes where its placeholders were. */
export function spellAround(around: readonly string[], shown: readonly string[]): string {
  return around.reduce(
    (spelt, after, index) => `${spelt}"${shown[index - 1]!.replace(/["\\]/g, "\\$&")}"${after}`,
  );
}

/** A hook is shown a step with the value of each placeholder in quotes. One that stands in for the value shows its path. */
export function spellStep(
  { text, around, call }: WrittenStep,
  run: FormatRun,
  bindInput?: BindInput,
): string {
  if (!around) return text;
  const isLazy = formatterRow(call!.name)?.standsIn === "blank";
  const shown = call!.args
    .filter((each) => typeof each === "object")
    .map((input) => {
      const value = isLazy ? undefined : bindInput!(input)(run);
      return typeof value === "string" ? value : input.path;
    });
  return spellAround(around, shown);
}

function bindStandIn({ standsIn }: FormatterRow, call: Call, binding: Binding): EngineStep {
  const [argument = ""] = call.args;
  const read = typeof argument === "string" ? undefined : binding.bindInput!(argument);
  const isWord = binding.keepsKinds && typeof argument === "string" && !endsQuoted(call);
  const constant = isWord ? toConstant(argument) : argument;
  return (value, run) => {
    if (!givesWay(value, standsIn)) return value;
    const other = read ? read(run) : constant;
    if (standsIn === "blank") run.hasStandIn = !read || isBlank(other);
    return other;
  };
}

/** What a hook makes of a step whose name it may have answered to before we did; undefined where all pass. */
function askHooks(row: FormatterRow, value: unknown, text: string, run: FormatRun): unknown {
  const custom = offer(value, text, run);
  if (custom !== undefined) return custom;
  const own = unlessRefused(() => formatItself(value, text, run));
  const isDone =
    own === undefined && row.heedsHandler && typeof value === "string" && isHandled(text, run);
  return isDone ? value : own;
}

function bindBuiltIn(row: FormatterRow, call: CallStep, binding: Binding): EngineStep {
  const { rules, bindInput } = binding;
  const { feature, yields } = row;
  if (feature && !rules.rows.formatters?.[row.goesBy ?? call.name]) {
    return (_, run) => run.settings.lacks(feature, call.name);
  }
  const apply = row.standsIn
    ? bindStandIn(row, call, binding)
    : rules.rows.bindFunction!(call, bindArguments(call, binding.bindInput), rules.rows);
  const miscount = attempt(() => requireCount(row, call));
  return (value, run) => {
    const hasHook = rules.hasCustomFormat || typeof run.data === "function";
    if (yields && (hasHook || formatMethodOf(value))) {
      const answer = askHooks(row, value, spellStep(call.written, run, bindInput).trim(), run);
      if (answer !== undefined) return answer;
    }
    if (miscount) requireCount(row, call);
    return apply(value, run);
  };
}

/** Charges for one call of a formatter, and for the text that it makes. */
function charged(apply: EngineStep): EngineStep {
  return (value, run) => {
    spendSteps(run, 1);
    const result = apply(value, run);
    if (typeof result === "string") {
      checkLimit(run.settings.limits, "output", (run.characters += result.length));
    }
    return result;
  };
}

export function bindUsers(call: Call, binding: Binding): EngineStep {
  const argumentsIn = bindArguments(call, binding.bindInput);
  return charged((value, run) =>
    run.settings.formatters![call.name]!(value, contextFor(run, argumentsIn(run))),
  );
}

/** `split` makes a list of each item, and those become one. */
function forEachItem(apply: EngineStep): EngineStep {
  return (value, run) => {
    if (!isCollection(value)) return apply(value, run);
    return [...value].flatMap((item = null) =>
      item !== null ? apply(item, run) : run.settings.strict ? refuseNullItem(run) : item,
    );
  };
}

function bindCall(call: CallStep, binding: Binding): Ready {
  const ours = formatterRow(call.name);
  const row = call.row ?? (binding.isForUser && !ours?.defers ? ours : undefined);
  // A formatter of the user's that had its name before ours did is not called for null.
  const takesNull = !!ours?.takesNull && !(ours.yields && !call.row);
  const apply = row ? charged(bindBuiltIn(row, call, binding)) : bindUsers(call, binding);
  return [call.mapsItems ? forEachItem(apply) : apply, takesNull];
}

function bindPattern(pattern: Pattern, chain: Chain, { rules, isForUser }: Binding): Ready {
  // The whole format has been offered already.
  const isOffered = rules.hasCustomFormat && !isForUser && pattern.text !== chain.text;
  function apply(value: unknown, run: FormatRun): unknown {
    const custom = isOffered ? offer(value, pattern.text, run) : undefined;
    return custom === undefined ? applyPattern(value, pattern, run) : custom;
  }
  return [apply];
}

export function bindSteps(chain: Chain, given: Binding): Ready[] {
  const binding = { ...given, keepsKinds: chain.keepsKinds };
  const steps = chain.steps.map((step) =>
    isCall(step) ? bindCall(step, binding) : bindPattern(step, chain, binding),
  );
  return binding.rules.rows.guardNumberText?.(chain, steps) ?? steps;
}

function formatForUser(value: unknown, format: string, run: FormatRun, isSelf: boolean): string {
  const { settings: rules, hasNumberText = false } = run;
  const chain = chainOfText(format, rules);
  const only = chain.onlyPattern;
  if (!format || only) return (isSelf ? formatBuiltIn : formatValue)(value, only, run);
  const first = (isSelf ? readValue(value) : value) ?? null;
  run.hasNumberText = false;
  const result = runSteps(first, bindSteps(chain, { rules, isForUser: true }), run);
  run.hasNumberText = hasNumberText;
  return textOf(result, run);
}

export const ENGINE_VALUES: FormatRun["values"] = { textOf, numberIn, formatForUser };
