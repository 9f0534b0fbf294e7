// The checks on what a message includes.
import type { ForeignNode } from "../dialects/nodes";
import { FormatWithError, quote } from "../errors";
import { deepestInclude } from "../limits";
import type { Settings } from "../options/settings";
import { permitFor, type FieldRules } from "../resolve/fields";
import { readKey } from "../resolve/step";
import { suggest } from "../suggest";
import { includedKey, type Node } from "../syntax/nodes";
import type { Use } from "../syntax/uses";
import { IncludeGraph, type Include } from "./includes";
import type { Parsed } from "./parsed";
import type { Finding } from "./problem";

/** The messages or templates that an include may name. */
export interface Includable {
  /** Undefined if there is none with this key, and an error if it does not parse. */
  readonly find: (key: string) => Parsed | FormatWithError | undefined;
  readonly keys: () => string[];
}

/** The key that a placeholder includes. Undefined also where it depends on the data. */
export function targetOf(node: ForeignNode, { find }: Includable): string | undefined {
  const key = includedKey(node);
  if (!node.nesting) return key;
  const { data, prefixes } = node.nesting;
  if (node.nesting.key.some(({ type }) => type === "placeholder")) return undefined;
  const name = (data.ns && "constant" in data.ns ? `${String(data.ns.constant)}:` : "") + key;
  return prefixes.map((prefix) => prefix + name).find((each) => find(each)) ?? name;
}

/** Those that lead to a message, each with its place. */
export function includesOf(
  { nodes, uses }: Parsed,
  includable: Includable,
): (Include & { readonly offset: number })[] {
  let outermost: Set<Node> | undefined;
  return uses.flatMap(({ node }) => {
    const key = targetOf(node, includable);
    if (key === undefined || !includable.find(key)) return [];
    return { key, isSure: (outermost ??= new Set(nodes)).has(node), offset: node.start };
  });
}

export function graphOf(includable: Includable): IncludeGraph {
  return new IncludeGraph((key) => {
    const parsed = includable.find(key)!;
    return parsed instanceof FormatWithError ? [] : includesOf(parsed, includable);
  });
}

/** Whether `<@key>` is meant to come from the data or the globals. */
function isSupplied(use: Use, settings: Settings): boolean {
  if (settings.fields) return !!permitFor(use, settings as FieldRules);
  return readKey(settings.globals, use.node.keys[0]!) !== undefined;
}

export function* checkInclude(
  use: Use,
  includable: Includable,
  settings: Settings,
): Generator<Finding> {
  const { start: offset, format, nesting }: ForeignNode = use.node;
  const key = targetOf(use.node, includable);
  if (key === undefined) return;
  if (includable.find(key)) {
    if (format && !nesting) {
      yield { code: "unknown-format", message: "An included message takes no format", offset };
    }
  } else if (!isSupplied(use, settings)) {
    const message = `There is no message ${quote(key)} to include${suggest(key, includable.keys()) || `; if the data has ${quote(`@${key}`)}, name it as a global or a field`}`;
    yield { code: "unknown-message", message, offset };
  }
}

/** Chains of includes that a render refuses: a circle, one too deep, and those that multiply. */
export function* checkChains(
  parsed: Parsed,
  includable: Includable,
  graph: IncludeGraph,
  { limits }: Settings,
): Generator<Finding> {
  const deepest = deepestInclude(limits);
  let total = 0;
  for (const { key, isSure, offset } of includesOf(parsed, includable)) {
    const { depth, steps, towardsCircle } = graph.reachOf(key);
    if (towardsCircle !== undefined) {
      const message = graph.wayToCircle(key, 40).map(quote).join(" includes ");
      yield { code: "circular-message", message, offset };
    } else if (depth > deepest) {
      const message = `${quote(key)} starts a chain of ${depth} includes, and a render follows ${deepest}; shorten it, or raise limits.nesting`;
      yield { code: "syntax", message, offset };
    } else if (isSure && total <= limits.steps && (total += steps) > limits.steps) {
      const message = `The includes up to ${quote(key)} pass the steps limit of ${limits.steps}; use fewer, or raise limits.steps`;
      yield { code: "syntax", message, offset };
    }
  }
}
