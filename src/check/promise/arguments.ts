// Placeholders that stand as arguments. The formatter judges each value that one may have, as it judges a constant.
import { remember } from "../../base/cache";
import { attempt, FormatWithError, LimitError, quote } from "../../base/errors";
import type { Parameter } from "../../formats/formatters/table";
import { inputsOf, isCall, type CallStep, type Chain } from "../../formats/step";
import { takenBy } from "../../parse/blocks";
import { branchOf, type Argument, type PlaceholderNode } from "../../parse/nodes";
import { startRun } from "../../render/render";
import { isDate, isObject } from "../../resolve/kinds";
import { diagnose, fromError, type Diagnostics, type Found } from "../diagnostic";
import { requireCall } from "../format-errors";
import { describe } from "../kinds/kinds";
import { soundArgument } from "../slips/calls";
import { describeValue, OTHER_TEXT, OTHER_WORDS } from "./examples";
import { isSamePlace, type Assumption } from "./guards";
import type { Knowledge } from "./knowledge";
import { diagnoseGap, gapsOf, insideIf, spellStart } from "./presence";
import { reported } from "./verdict";

// Judging a call may build an object of Intl.
const STEPS_PER_CALL = 20;

const verdicts = /* @__PURE__ */ new WeakMap<Knowledge, Map<string, FormatWithError | undefined>>();

/** Gives the error of a call where `input` is this text, and every other placeholder in it is sound. */
function errorWith(
  call: CallStep,
  known: Knowledge,
  input?: PlaceholderNode,
  text: string = "",
): FormatWithError | undefined {
  const [{ name, row }, { settings }] = [call, known];
  const args = call.args.map((each, at) =>
    typeof each === "string"
      ? each
      : each === input
        ? text
        : soundArgument(row?.args[at], settings),
  );
  known.spend(1);
  return remember(
    remember(verdicts, known, () => new Map()),
    JSON.stringify([name, args]),
    () => {
      known.spend(STEPS_PER_CALL);
      const run = startRun("", undefined, settings);
      const error = row && attempt(() => requireCall({ ...call, args }, row, run));
      return error && !(error instanceof LimitError) ? error : undefined;
    },
  );
}

/** One argument: who takes it, as what, and which texts that refuses. */
interface Input {
  readonly node: PlaceholderNode;
  readonly step: string;
  readonly parameter: Parameter | undefined;
  readonly refuses: (text: string) => boolean;
  /** Whether it is compared as it is, and so need not be text. */
  readonly isOperand?: boolean;
  /** The placeholder whose null goes past this step, so that the argument is not looked at. */
  readonly skippedWith?: PlaceholderNode | undefined;
}

function remedyFor({ node, parameter }: Input, value: unknown, known: Knowledge): string {
  const path = spellStart(node, known);
  if (parameter === "date") return "take a date that has what the unit counts";
  if (isObject(value)) return "an argument is text or a number";
  const isCount = /^(width|position|decimals|count)$/.test(String(parameter));
  if (isCount && !Number.isInteger(value)) return "take a field of the kind integer";
  if (isCount || parameter === "number") return insideIf(`${path} over 0`, known);
  const hasKind = parameter === "currency" || parameter === "zone";
  const own = hasKind ? `take a field of the kind ${parameter}` : "write the argument itself";
  const guard = `${path} is ${quote(soundArgument(parameter, known.settings))}`;
  return `${own}, or ${insideIf(guard, known)}`;
}

function riskInValue(input: Input, known: Knowledge): Found {
  const { node, step, refuses } = input;
  const held = known.heldBy(node);
  const { values, areAll } = held.isList ? { values: [[]], areAll: true } : known.examplesOf(node);
  const bad = values.filter((value) => {
    const text = input.parameter === "date" && isDate(value) ? value.toISOString() : value;
    return isObject(text) || refuses(`${text as string}`);
  });
  // A database gives a whole number of the kind `number` as `2.00`.
  const whole = held.of === "number" && !held.form && !bad.length && values.find(Number.isInteger);
  if (typeof whole === "number" && refuses(whole.toFixed(2))) bad.push(whole.toFixed(2));
  if (!bad.length) return undefined;
  const params = {
    step,
    subject: quote(node.path),
    remedy: remedyFor(input, bad[0], known),
    offset: node.start,
  };
  // A few examples speak for all numbers or dates, but not for all text.
  const isSure =
    values.every((value) => bad.includes(value)) &&
    (areAll || held.form || !/text|any/.test(held.of));
  return isSure
    ? diagnose("never-an-argument", {
        ...params,
        found: values.length > 1 || held.isList ? describe(held) : describeValue(bad[0]),
      })
    : diagnose("may-be-no-argument", {
        ...params,
        found: bad[0] === OTHER_TEXT ? OTHER_WORDS : describeValue(bad[0]),
      });
}

function gapInInput({ node, step, refuses, skippedWith }: Input, known: Knowledge): Found {
  const skipped = skippedWith ? gapsOf(skippedWith, known) : [];
  const isSkipped = (own: Assumption): boolean =>
    skipped.some(({ assumed }) => assumed.value === null && isSamePlace(assumed, own));
  // Null is an empty argument, which some take. Under `onMissing: "empty"`, a missing one empties its placeholder.
  const gap = gapsOf(node, known).find(({ isNull, assumed }) =>
    isNull ? refuses("") && !isSkipped(assumed) : known.settings.onMissing !== "empty",
  );
  return gap && diagnoseGap(node, gap, known, undefined, `which ${step} cannot take`);
}

/** Gives the placeholders in a block's head, and the count of a list's `more`. */
function inputsOfBlock({ block }: PlaceholderNode): Input[] {
  if (!block) return [];
  const nodesIn = (args: readonly Argument[] = []): PlaceholderNode[] =>
    args.flatMap(({ operand }) => (typeof operand === "object" ? operand : []));
  const parameter = takenBy(block) === "list" ? "text" : undefined;
  const inHead = nodesIn(block.args).map((node): Input => ({
    node,
    step: block.kind,
    parameter,
    isOperand: !parameter,
    refuses: () => false,
  }));
  const limits = nodesIn(parameter && branchOf(block, "more")?.args).map((node): Input => ({
    node,
    step: "more",
    parameter: "width",
    refuses: (text) => !/^\d+$/.test(text),
  }));
  return [...inHead, ...limits];
}

export function* risksInArguments(
  node: PlaceholderNode,
  chain: Chain,
  known: Knowledge,
): Diagnostics {
  const inputs = inputsOf(chain);
  for (const call of new Set(inputs.map(([, each]) => each))) {
    const error = errorWith(call, known);
    yield error && reported(fromError("unknown-format", error), known.isDescribed(node));
  }
  const firstForNull = chain.steps.findIndex(
    (step) => isCall(step) && (!step.row || step.row.takesNull),
  );
  const ofSteps = inputs.flatMap(([input, call, parameter]): Input[] => {
    const refuses = (text: string): boolean => !!errorWith(call, known, input, text);
    const skippedWith = chain.steps.indexOf(call) < firstForNull ? node : undefined;
    return call.row?.standsIn
      ? []
      : [
          {
            node: input,
            step: call.name,
            parameter,
            refuses,
            skippedWith,
            isOperand: parameter === "operand",
          },
        ];
  });
  for (const input of [...ofSteps, ...inputsOfBlock(node)]) {
    if (!known.useOf(input.node)) continue;
    const risk =
      (!input.isOperand && riskInValue(input, known)) ||
      (known.wantsWarnings && gapInInput(input, known));
    yield reported(risk, known.isDescribed(input.node));
  }
}
