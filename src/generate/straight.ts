// Which nodes have code of their own. The rest are left to the engine's loop.
import { chainOf } from "../formats/chain";
import { shellDefaultIn } from "../formats/slips";
import { requireOperand } from "../formats/tests";
import { BLOCKS, testsOf } from "../parse/blocks";
import {
  includedKey,
  placeholdersIn,
  readsClock,
  type Block,
  type Node,
  type PlaceholderNode,
  type TextNode,
} from "../parse/nodes";
import { hasConditionAsPath } from "../parse/slips/conditions";
import { splitTest } from "../parse/states/block-heads";
import { isTagNode } from "../parse/tags";
import { clashIn } from "../render/blocks/clash";
import type { Settings } from "../render/types";
import { hasOwnSteps, isRefused } from "./format-code";
import { PIECE } from "./helpers/call";
import { syntaxCodeOf } from "./syntax-code";

const MOST_KEYS = 8;

/** A label with this may be the text of a Date. */
const HAS_TIME = /\d[:.]\d\d\D\d\d/;

function isReadable(node: PlaceholderNode, rules: Settings, isInBlock: boolean): boolean {
  const { scope, keys, path } = node;
  if (scope === "literal") return true;
  const isOdd =
    (scope === "current" && !isInBlock) || /^0\d+$/.test(path) || readsClock(node, rules);
  return !isOdd && keys.length <= MOST_KEYS && includedKey(node) === undefined;
}

/** An `if` that always fails is left to the engine, which has the words for it. */
function isSoundIf(node: PlaceholderNode): boolean {
  const bare = testsOf(node).flatMap(({ test }) =>
    test && test.operand === undefined ? splitTest(test)[1] : [],
  );
  return !hasConditionAsPath(node) && !clashIn(node) && !isRefused(() => bare.map(requireOperand));
}

/** The language's words go by the last item's text, which here lacks that of a tag's attributes. */
function isSimpleList(
  { args = [], argument = "", quoted, lead }: Block,
  inside: readonly PlaceholderNode[],
): boolean {
  const separators = [argument, ...args.map(({ operand }) => operand)];
  if (separators.some((each) => typeof each !== "string" || each.includes(PIECE))) return false;
  const hasAttributes = inside.some((each) => isTagNode(each) && each.tag.attribute);
  return quoted || !!args.length || !(lead ?? hasAttributes);
}

function isSimpleBlock(node: PlaceholderNode, block: Block, rules: Settings): boolean {
  const { takes } = BLOCKS[block.kind];
  const inside = block.branches.flatMap(({ nodes }) => placeholdersIn(nodes));
  // Padding counts neither what escaping adds nor, here, the text of a tag.
  if (node.alignment && (rules.escape || rules.isolate || inside.some(isTagNode))) return false;
  if (takes === "truth") return isSoundIf(node);
  if (node.inputs) return false;
  if (takes === "list") return isSimpleList(block, inside);
  if (takes === "text") return !block.branches.some(({ label }) => HAS_TIME.test(label));
  return !block.argument && (!block.offset || !!syntaxCodeOf(rules).choosesAsIcu);
}

export function isSimple(
  nodes: readonly Node[],
  rules: Settings,
  isInBlock: boolean = false,
): boolean {
  return nodes.every((node: PlaceholderNode | TextNode) => {
    if (node.type === "text") return !node.text.includes(PIECE) && !node.asPath;
    if (isTagNode(node)) return true;
    const { block, inputs = [], name, steps, format = "" } = node;
    if (name || steps?.[0]?.kind === "named") return false;
    if (![node, ...inputs].every((each) => isReadable(each, rules, isInBlock))) return false;
    if (!block) {
      return (
        !shellDefaultIn(format, rules) &&
        (!inputs.length || hasOwnSteps(chainOf(node, rules), rules))
      );
    }
    const hasSubject = (label: string): boolean =>
      isInBlock || BLOCKS[block.kind].subjectOf(label) !== "outer";
    return (
      isSimpleBlock(node, block, rules) &&
      block.branches.every(({ nodes: inner, label }) => isSimple(inner, rules, hasSubject(label)))
    );
  });
}
