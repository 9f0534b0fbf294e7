// A format's text, read into steps. Nothing else takes a format apart.
import { BoundedCache, obtain } from "../base/cache";
import type { Call, PlaceholderNode, WrittenStep } from "./nodes";
import { peek, readCall, scan, skipBlanks, take, type Scanner } from "./scanner";

/** A bar in a pattern's quotes, or after its backslash, is text. */
const UNTIL_BAR = /(?:\\.|'[^']*'|"[^"]*"|[^|])*/sy;

/** Moves to the next bar. Gives the call, where one fills that step. */
function readStep(
  scanner: Scanner,
  readInput: (scanner: Scanner) => PlaceholderNode | undefined,
): Call | undefined {
  const start = scanner.at;
  skipBlanks(scanner);
  const call = readCall(scanner, readInput);
  skipBlanks(scanner);
  if (call && "|".includes(peek(scanner))) return call;
  UNTIL_BAR.lastIndex = start;
  UNTIL_BAR.test(scanner.source);
  scanner.at = UNTIL_BAR.lastIndex;
  return undefined;
}

/** `inputs` are the placeholders in the format, which starts at `offset` of their template. */
function readSteps(
  text: string,
  inputs: readonly PlaceholderNode[] = [],
  offset: number = 0,
): WrittenStep[] {
  const scanner = scan(text);
  const byStart = new Map(inputs.map((input) => [input.start - offset, input]));
  function readInput(): PlaceholderNode | undefined {
    const input = byStart.get(scanner.at);
    if (input) scanner.at = input.end - offset;
    return input;
  }
  const steps: WrittenStep[] = [];
  let next = 0;
  do {
    const start = scanner.at;
    const call = readStep(scanner, readInput);
    const end = scanner.at;
    const around: string[] = [];
    let done = start;
    for (; next < inputs.length && inputs[next]!.start - offset < end; next++) {
      around.push(text.slice(done, inputs[next]!.start - offset));
      done = inputs[next]!.end - offset;
    }
    // A placeholder must be a whole argument, as it is not in `left(<width>px)`.
    const isWhole = call?.args.filter((each) => typeof each === "object").length === around.length;
    const step = { start, end, text: text.slice(start, end), call: isWhole ? call : undefined };
    steps.push(around.length ? { ...step, around: [...around, text.slice(done, end)] } : step);
  } while (take(scanner, "|"));
  return steps;
}

// Many placeholders share a few formats.
const knownSteps = /* @__PURE__ */ new BoundedCache<string, readonly WrittenStep[]>(1000, 1e4);

/** The steps of a format that holds no placeholder. */
export function stepsIn(format: string): readonly WrittenStep[] {
  return obtain(knownSteps, format, readSteps);
}

/** Gives a placeholder the steps of its format, which starts at `offset` of the template. */
export function addSteps(node: PlaceholderNode, format: string | undefined, offset: number): void {
  const inputs = node.inputs?.filter(({ role }) => !role);
  // The steps of a `let` make another chain, so they are not shared.
  const isOwn = inputs ?? node.name;
  if (format) node.formatSteps = isOwn ? readSteps(format, inputs, offset) : stepsIn(format);
}
