// Finds a `let` or an argument that does not do what it would in other engines.
import { chainOf } from "../../formats/chain";
import { kindTaken } from "../../formats/formatters/table";
import { givesDefault, inputsOf, isCall, rowOf, type Step } from "../../formats/step";
import { testsOf } from "../../parse/blocks";
import type { Key, Node, PlaceholderNode } from "../../parse/nodes";
import { splitTest } from "../../parse/states/block-heads";
import { diagnose, type Diagnostics } from "../diagnostic";
import type { Check, Rule } from "../rule";

interface Name {
  readonly node: PlaceholderNode;
  /** The step that has written its number as the locale's text. */
  readonly look: Step | undefined;
  isRead: boolean;
}

function isForNumbers(step: Step | undefined): boolean {
  if (!step || isCall(step)) return kindTaken(step?.row) === "number";
  return step.showsNumber && !step.showsDate && !step.word;
}

function lookOf(node: PlaceholderNode, { settings }: Check): Step | undefined {
  const last = chainOf(node, settings).steps.findLast((step) => !givesDefault(step));
  return isForNumbers(last) && (rowOf(last!)?.gives ?? "text") === "text" ? last : undefined;
}

/** Gives those of a placeholder and its arguments that are read as numbers. */
function numbersIn(node: PlaceholderNode, { settings }: Check): unknown[] {
  const chain = chainOf(node, settings);
  const ordered = testsOf(node).flatMap(({ subject, test }) =>
    test && !/^(is|has)/.test(splitTest(test)[0] ?? "is") ? [subject, test.operand] : [],
  );
  return [
    isForNumbers(chain.steps.find((step) => !givesDefault(step))) && node,
    ...inputsOf(chain).map(([input, call]) => rowOf(call)?.gives === "number" && input),
    ...ordered,
  ];
}

function* inReads(node: PlaceholderNode, names: ReadonlyMap<Key, Name>, check: Check): Diagnostics {
  const { open, close } = check.settings;
  let numbers: Set<unknown> | undefined;
  for (const each of [node, ...(node.inputs ?? [])]) {
    const { scope, keys, path, start: offset } = each;
    const holdsPlaceholder = open.length > 1 && path.includes(open) && path.includes(close);
    if (each.name && scope === "literal" && holdsPlaceholder) {
      yield diagnose("placeholder-in-literal", { open, close, offset: node.start });
    }
    const name = scope === "root" && names.get(keys[0]!);
    if (!name) continue;
    name.isRead = true;
    if (name.look && keys.length === 1 && (numbers ??= new Set(numbersIn(node, check))).has(each)) {
      yield diagnose("named-look", { path, look: name.look.text.trim(), offset });
    }
  }
}

/** `names` is changed on the way, and is as it was at the end. */
function* inSequence(nodes: readonly Node[], names: Map<Key, Name>, check: Check): Diagnostics {
  const given: [own: Name, hidden: Name | undefined][] = [];
  for (const node of nodes) {
    if (node.type === "text") continue;
    yield* inReads(node, names, check);
    for (const branch of node.block?.branches ?? []) yield* inSequence(branch.nodes, names, check);
    if (!node.name) continue;
    const own = { node, look: lookOf(node, check), isRead: false };
    given.unshift([own, names.get(node.name)]);
    names.set(node.name, own);
  }
  for (const [{ node, isRead }, hidden] of given) {
    if (hidden) names.set(node.name!, hidden);
    else names.delete(node.name!);
    yield (
      !isRead &&
      nodes !== check.nodes &&
      diagnose("name-ends-unread", { name: node.name!, offset: node.start })
    );
  }
}

export const names: Rule = {
  syntax: "own",
  template: (check) =>
    check.uses.some(({ node }) => node.name) ? inSequence(check.nodes, new Map(), check) : [],
};
