// Finds a block that lacks its `]`, its closer or both. The parser reads on past it, and so blames something later.
import { attempt, FormatWithError, TemplateSyntaxError } from "../../base/errors";
import { placeholdersIn, type Branch, type Node, type PlaceholderNode } from "../../parse/nodes";
import { parseTemplate, readToEnd, startCursor } from "../../parse/parse";
import { madePathOf, usesIn } from "../../parse/uses";
import type { Settings } from "../../render/types";
import { diagnose, type Diagnostic } from "../diagnostic";
import { traitsOf } from "../syntax-traits";

/** What a block lacks, and where that belongs. */
interface Ending {
  readonly node: PlaceholderNode;
  readonly at: number;
  readonly text: string;
  /** Whether nothing in the layout says where, so that no fix is offered. */
  readonly isGuess?: boolean;
}

const lastBranchOf = ({ block }: PlaceholderNode): Branch => block!.branches.at(-1)!;

function lineStartAt(source: string, offset: number): number {
  return offset && source.lastIndexOf("\n", offset - 1) + 1;
}

function indentAt(source: string, offset: number): string {
  const start = lineStartAt(source, offset);
  return /^[ \t]*/.exec(source.slice(start, start + 200))![0];
}

/** Yields each match in a branch's own text, as an offset of the source. */
function* offsetsIn(nodes: readonly Node[], shape: RegExp, source: string): Generator<number> {
  for (const { type, start, end } of nodes) {
    if (type !== "text") continue;
    for (const { index } of source.slice(start, end).matchAll(shape)) yield start + index;
  }
}

/** Where closers are not doubled, the `}}` of `then[Thanks}}` is taken for text. One that ends CSS has braces to close. */
function beforeStrayCloser(
  node: PlaceholderNode,
  source: string,
  settings: Settings,
): Ending | undefined {
  if (settings.doublesCloser || settings.close !== "}}") return undefined;
  let depth = 0;
  for (const at of offsetsIn(lastBranchOf(node).nodes, /[{}]/g, source)) {
    if (!depth && source.startsWith(settings.close, at)) return { node, at, text: "]" };
    depth = Math.max(depth + (source[at] === "{" ? 1 : -1), 0);
  }
  return undefined;
}

/** A branch cannot end before the last use of its own value or of its names. */
function endOfLastUse(node: PlaceholderNode, { limits }: Settings): number | undefined {
  const { nodes, args = [] } = lastBranchOf(node);
  const own = ["\0"];
  const around = { current: own, names: new Map(args.map(({ word }) => [word, own])) };
  const usesOwn = (each: Node): boolean =>
    usesIn([each], limits, ({ node }) => madePathOf(node), around).some(
      ({ path }) => path?.[0] === own[0],
    );
  return nodes.findLast(usesOwn)?.end;
}

/** A branch on one line ends with that line. A longer one ends before a blank line, or one that is indented less. */
function byLayout(node: PlaceholderNode, source: string, settings: Settings): Ending {
  const { nodes } = lastBranchOf(node);
  const [start = source.length, text] = [nodes[0]?.start, `]${settings.close}`];
  const [lead, lineBreak] = /^[ \t]*(\r?\n)/.exec(source.slice(start, start + 200)) ?? [""];
  const lastUse = endOfLastUse(node, settings);
  const breaks = [...offsetsIn(nodes, /\r?\n/g, source)].filter(
    (at) => at >= (lastUse ?? start + lead.length),
  );
  if (!lineBreak) return { node, at: breaks[0] ?? source.length, text };
  const [own, body] = [node.start, start + lead.length].map((at) => indentAt(source, at));
  for (const at of breaks) {
    const next = source.indexOf("\n", at) + 1;
    const indent = indentAt(source, next);
    const isBlank = "\r\n".includes(source.charAt(next + indent.length));
    if (isBlank && own && indent === own) return { node, at: next + indent.length, text };
    if (isBlank || indent.length < body!.length || (!body && lastUse)) {
      return { node, at, text: lineBreak + own + text };
    }
  }
  return {
    node,
    at: source.length,
    text: lineBreak + own + text,
    isGuess: !body && breaks.length > 0,
  };
}

/** An inner block that lacks its end takes the next one, which then stands further left than that block does. */
function hasTakenEnd(node: PlaceholderNode, source: string): boolean {
  const bracket = lastBranchOf(node).end - 1;
  const indent = indentAt(source, bracket);
  const startsLine = lineStartAt(source, bracket) + indent.length === bracket;
  return startsLine && indent.length < indentAt(source, node.start).length;
}

// Each inner block costs a search for the start of its line.
const MOST_INNER = 200;

function byInnerBlock(
  node: PlaceholderNode,
  source: string,
  settings: Settings,
): Ending | undefined {
  const blocks = placeholdersIn(lastBranchOf(node).nodes).filter(
    ({ block }) => block?.branches.length,
  );
  // The innermost comes first, since each block around it has taken an end in turn.
  for (const inner of blocks.sort((a, b) => a.end - b.end).slice(0, MOST_INNER)) {
    const stray = beforeStrayCloser(inner, source, settings);
    if (stray || hasTakenEnd(inner, source)) return stray ?? byLayout(inner, source, settings);
  }
  return undefined;
}

/** Whether what follows a branch is plainly text, and no label with a slip in it. */
function isProse(after: string, { open, close }: Settings): boolean {
  const [text = ""] = after.split(open, 1)[0]!.split("]", 1);
  return !text.includes(close) && !/^\s*(else\b|[^\n]*\[)/.test(text);
}

function endingFor(source: string, error: FormatWithError, settings: Settings): Ending | undefined {
  const cursor = startCursor(source, settings);
  attempt(() => readToEnd(cursor));
  const outer = cursor.outer.at(-1);
  // A lone closer in a branch is an error at once where closers are doubled.
  if (outer && (error.code === "unexpected-closer" || error.offset === outer.branchOpener)) {
    const at = cursor.at - settings.close.length;
    return source[at - 1] === "]" ? undefined : { node: outer.node, at, text: "]" };
  }
  const { node } = cursor;
  if (!node.block?.branches.length || node.end > node.start) return undefined;
  const { start, end, nodes } = lastBranchOf(node);
  const own = beforeStrayCloser(node, source, settings);
  // A few words at the very end are still being typed, and the parser's own error suits those.
  const isBeingTyped = nodes.every(({ type }) => type === "text") && !source.includes("\n", start);
  if (!own && end === start && isBeingTyped) return undefined;
  if (end === start) {
    return own ?? byInnerBlock(node, source, settings) ?? byLayout(node, source, settings);
  }
  if (own || hasTakenEnd(node, source)) return own ?? byLayout(node, source, settings);
  return isProse(source.slice(end, end + 500), settings)
    ? { node, at: end, text: settings.close }
    : undefined;
}

/** Gives the diagnostic to report in place of `error`, where ending a block mends the template, or leaves only another that is open. */
export function unclosedBlockIn(
  source: string,
  error: FormatWithError,
  settings: Settings,
): Diagnostic | undefined {
  const isOurs = traitsOf(settings).hasFixes && error instanceof TemplateSyntaxError;
  const ending = isOurs && attempt(() => endingFor(source, error, settings));
  if (!ending || ending instanceof FormatWithError) return undefined;
  const { node, at, text } = ending;
  const after = attempt(() =>
    parseTemplate(source.slice(0, at) + text + source.slice(at), settings),
  );
  if (
    after instanceof FormatWithError &&
    (after.code !== "unclosed-branch" || after.offset === error.offset)
  ) {
    return undefined;
  }
  // The mark takes in the closer that is there, so that it covers the whole block.
  const end = text === "]" ? at + settings.close.length : at;
  const suggestion = source.slice(node.start, at) + text + source.slice(at, end);
  const params = { block: node.block!.kind, ending: `]${settings.close}` };
  const extent = ending.isGuess ? { end: node.block!.branches[0]!.start } : { end, suggestion };
  return diagnose("unclosed-block", { ...params, offset: node.start, ...extent });
}
