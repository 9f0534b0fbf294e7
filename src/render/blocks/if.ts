// `if`: the first branch whose condition holds.
import { FormatWithError, quote } from "../../base/errors";
import { spendSteps } from "../../formats/context";
import { ANY_KIND, holdsAlone, requireOperand, testOf } from "../../formats/tests";
import type { Argument, Condition } from "../../parse/nodes";
import { hasConditionAsPath } from "../../parse/slips/conditions";
import { splitTest } from "../../parse/states/block-heads";
import { readInputValue } from "../inputs";
import { render, sequenceFor } from "../render";
import type { Binder, Run, Sequence, Site, Writing } from "../types";
import { clashIn } from "./clash";

type BoundTest = (value: unknown, run: Run) => boolean;

function bindTest(argument: Argument, binder: Binder): BoundTest {
  const { operand } = argument;
  const [passes, [, bare]] = [testOf(argument, ANY_KIND), splitTest(argument)];
  const input = typeof operand === "object" && binder.lookUp(operand);
  return (value, run) =>
    passes(value, input ? readInputValue(input, run) : (operand ?? requireOperand(bare)), run);
}

function bindCondition(condition: Condition, binder: Binder): (run: Run) => boolean {
  if (condition.kind === "test") {
    const subject = binder.lookUp(condition.subject);
    const test = condition.test ? bindTest(condition.test, binder) : holdsAlone;
    return (run) => {
      spendSteps(run, 1 + subject.laterKeys.length);
      return test(readInputValue(subject, run), run);
    };
  }
  const parts = condition.conditions.map((each) => bindCondition(each, binder));
  if (condition.kind === "not") return (run) => !parts[0]!(run);
  return condition.kind === "and"
    ? (run) => parts.every((holds) => holds(run))
    : (run) => parts.some((holds) => holds(run));
}

function refuse(message: string): never {
  throw new FormatWithError("invalid-block", message);
}

/** For the `then` that goes by the placeholder's own value. */
function bindOwn({ node, binder }: Site): BoundTest {
  const tests = node.block!.args?.map((argument) => bindTest(argument, binder));
  const holds: BoundTest = tests
    ? (value, run) => tests.every((test) => test(value, run))
    : holdsAlone;
  if (!hasConditionAsPath(node) || binder.rules.fields) return holds;
  const reason =
    binder.rules.rows.guesses?.slipInPath(node, binder.rules)?.message ??
    `${quote(node.path)} is read as one name; write the condition after if`;
  return (value, run) => (value === undefined ? refuse(reason) : holds(value, run));
}

export function bindIf(site: Site): Writing {
  const { node, binder, sequences } = site;
  const { branches } = node.block!;
  const clash = clashIn(node);
  const first = branches[0]?.condition && bindCondition(branches[0].condition, binder);
  const holds: BoundTest = clash
    ? () =>
        refuse(binder.rules.rows.guesses?.describeClash(clash, binder.rules) ?? "These tests clash")
    : first
      ? (_, run) => first(run)
      : bindOwn(site);
  const then = sequenceFor(site, "then");
  const later = branches.flatMap(({ condition }, index) =>
    index && condition
      ? { holds: bindCondition(condition, binder), sequence: sequences[index]! }
      : [],
  );
  const otherwise = sequenceFor(site, "else");

  function choose(value: unknown, run: Run): Sequence | undefined {
    if (holds(value, run)) return then;
    for (const each of later) if (each.holds(run)) return each.sequence;
    return otherwise;
  }

  function write(value: unknown, run: Run): string {
    const branch = choose(value, run);
    return branch ? render(branch, run) : "";
  }

  return { write, takesMissing: true, choose };
}
