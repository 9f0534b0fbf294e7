// The parts of a placeholder, spelt so that the compiler's reader can follow them in any message.
import { isCall, type CallStep, type Chain, type Step } from "../formats/step";
import {
  isKeyword,
  type Argument,
  type Branch,
  type Condition,
  type Key,
  type PlaceholderNode,
} from "../parse/nodes";
import { isEquality, splitTest } from "../parse/states/block-heads";
import { isPlainNumeral } from "../parse/states/labels";
import type { Settings } from "../render/types";
import { isGlobal } from "../resolve/resolve";

export function printKey(key: Key, index: number): string {
  if (typeof key === "number") return index ? `[${key}]` : `${key}`;
  return /^[\p{L}\p{N}_$#-]+$/u.test(key) ? (index ? "." : "") + key : `[${JSON.stringify(key)}]`;
}

/** Undefined for a path that the data need not have. */
export function printSubject(
  { scope, keys }: PlaceholderNode,
  settings: Settings,
): string | undefined {
  const needsData = scope === "current" || (scope === "root" && !isGlobal(keys[0]!, settings));
  return needsData ? (scope === "current" ? "." : "") + keys.map(printKey).join("") : undefined;
}

/** Text that holds no delimiter, quote or bracket, and so can stand anywhere. */
function isPlain(text: string): boolean {
  return /^[\p{L}\p{N}_ .#%/+-]*$/u.test(text);
}

/** The compiler takes a word that it does not know for a formatter, which may take any value. */
const UNKNOWN_FORMAT = "own";

function printCall({ name, args, row }: CallStep, settings: Settings): string {
  if (!row) return UNKNOWN_FORMAT;
  const printed = args.flatMap((argument, index) => {
    const path = typeof argument === "object" && printSubject(argument, settings);
    if (path) return `<${path}>`;
    if (typeof argument === "string" && argument && isPlain(argument)) return argument;
    return row.args[index] === "operand" ? [] : '""';
  });
  return args.length ? `${name}(${printed.join(", ")})` : name;
}

function printStep(step: Step, settings: Settings): string {
  if (isCall(step)) return printCall(step, settings);
  if (step.word) return UNKNOWN_FORMAT;
  return step.unquoted.replace(/[^\w .,:;#%/-]/g, "").trim() || UNKNOWN_FORMAT;
}

/** With its colon. ICU's dates take a number too, as `G` does. */
export function printFormat(
  { steps: intl }: PlaceholderNode,
  { steps }: Chain,
  settings: Settings,
): string {
  if (intl?.[0]) return `:${{ number: "N", date: "G", named: UNKNOWN_FORMAT }[intl[0].kind]}`;
  return steps.length ? `:${steps.map((step) => printStep(step, settings)).join("|")}` : "";
}

/** It is of no kind that the compiler knows. */
const UNKNOWN_CONSTANT = "0-0";

/** An order shows as much about null as a test whose constant cannot be spelt. */
function printTest(subject: string, argument: Argument, settings: Settings): string {
  const [test, bare] = splitTest(argument);
  const { operand } = argument;
  const other =
    typeof operand === "object"
      ? printSubject(operand, settings)
      : operand === undefined
        ? isPlainNumeral(bare) && bare
        : isPlain(operand) && `"${operand}"`;
  if (other) return `${subject} ${isEquality(test) ? test : "over"} ${other}`;
  return `${test === "is not" ? "not " : ""}${subject} ${test === "has" ? "has" : "over"} ${UNKNOWN_CONSTANT}`;
}

function printCondition(condition: Condition, settings: Settings, isInner: boolean): string {
  if (condition.kind === "test") {
    const subject = printSubject(condition.subject, settings) ?? "1";
    return condition.test ? printTest(subject, condition.test, settings) : subject;
  }
  const parts = condition.conditions.map((each) => printCondition(each, settings, true));
  if (condition.kind === "not") return `not ${parts[0]}`;
  const joined = parts.join(` ${condition.kind} `);
  return isInner ? `(${joined})` : joined;
}

/** The condition of an `if`'s `then`, in the long form. */
export function printThen(
  node: PlaceholderNode,
  branch: Branch | undefined,
  settings: Settings,
): string {
  const tests = node.block!.args ?? [undefined];
  const own = tests.map((test): Condition => ({
    kind: "test",
    subject: node,
    ...(test && { test }),
  }));
  return `if ${printCondition(branch?.condition ?? { kind: "and", conditions: own }, settings, false)} then`;
}

/** The labels of a branch of `select`. ICU has no keyword for null, and goes by these names. */
export function printLabels(branch: Branch, settings: Settings): string {
  const printed = (branch.labels ?? [branch]).map((each) => {
    if (isKeyword(each)) return each.label;
    if (settings.syntax && /^(null|undefined)$/.test(each.label)) return "null";
    return isPlain(each.label) ? `"${each.label}"` : "case";
  });
  return printed.join(", ");
}
