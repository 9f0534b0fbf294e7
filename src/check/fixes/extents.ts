// How far a problem reaches from its offset.
import { FormatWithError } from "../../base/errors";
import { placeholdersIn, type PlaceholderNode } from "../../parse/nodes";
import type { Settings } from "../../render/types";
import type { Diagnostic } from "../diagnostic";
import type { Parsed } from "../parsed";
import type { CheckContext } from "../rule";
import { CURLY_QUOTED, suggestionFor } from "./suggestions";

export interface Extent {
  readonly end: number;
  readonly suggestion?: string;
}

const LONGEST_STRETCH = 200;

/** A block's own part, without its branches. */
function endOfHead({ block, end }: PlaceholderNode, source: string): number {
  const [first] = block?.branches ?? [];
  return first ? source.slice(0, first.start).trimEnd().length : end;
}

/** Where no node starts: a placeholder that does not parse, quoted text, or one word. */
function endOfStretch(source: string, offset: number, { open, close }: Settings): number {
  const [line = ""] = source.slice(offset, offset + LONGEST_STRETCH).split(/[\r\n]/, 1);
  if (line.startsWith(open)) {
    const inside = line.slice(open.length).split(open)[0]!;
    const closer = inside.indexOf(close);
    return offset + open.length + (closer < 0 ? inside.trimEnd().length : closer + close.length);
  }
  if (line.startsWith(close)) return offset + close.length;
  const [quoted] = line.matchAll(CURLY_QUOTED);
  const [found = ""] =
    (quoted?.index === 0 ? quoted : /^(?:[=!&|<>]+|[^\s[\]()]+|.)/u.exec(line)) ?? [];
  const [word] = found.split(close);
  return Math.min(offset + (word?.length || 1), source.length);
}

export function extentFinder(
  source: string,
  parsed: Parsed | FormatWithError,
  context: CheckContext,
): (diagnostic: Diagnostic) => Extent {
  const { nodes = [], uses = [] } = parsed instanceof FormatWithError ? {} : parsed;
  const nodesAt = new Map(placeholdersIn(nodes).map((node) => [node.start, node]));
  const usesOf = new Map(uses.map((use) => [use.node, use]));
  return (diagnostic) => {
    const { offset = 0 } = diagnostic;
    const node = nodesAt.get(offset);
    const end =
      diagnostic.end ??
      (node ? endOfHead(node, source) : endOfStretch(source, offset, context.settings));
    const written = source.slice(offset, end);
    const use = node && usesOf.get(node);
    const suggestion = suggestionFor({ ...diagnostic, written, use }, context);
    return suggestion === undefined ? { end } : { end, suggestion };
  };
}
