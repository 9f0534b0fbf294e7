// Finds the messages that a message includes.
import { remember } from "../../base/cache";
import { FormatWithError } from "../../base/errors";
import { includedKey, type Node, type PlaceholderNode } from "../../parse/nodes";
import type { Use } from "../../parse/uses";
import { sampleData, templateKeyOf } from "../../render/include";
import type { Settings } from "../../render/types";
import { textsOf } from "../../syntaxes/i18next/options";
import type { Parsed } from "../parsed";
import { IncludeGraph, type Include } from "./graph";

/** The messages or templates that an include may name. */
export interface Includable {
  /** Undefined if there is none with this key, and an error if it does not parse. */
  readonly find: (key: string) => Parsed | FormatWithError | undefined;
  readonly keys: () => string[];
}

/** Finds the option `templates`' own, each parsed once. A plural form stands for its message. */
export function templateFinder(
  settings: Settings,
  parse: (source: string) => Parsed | FormatWithError,
): Includable["find"] {
  const parsed = new Map<string, Parsed | FormatWithError>();
  return (wanted) => {
    let key: string | undefined;
    for (const data of sampleData(settings)) key ??= templateKeyOf(wanted, data, settings);
    return key === undefined ? key : remember(parsed, key, () => parse(settings.templates![key]!));
  };
}

/** The key that a placeholder includes. Undefined also where it depends on the data. */
export function targetOf(node: PlaceholderNode, { find }: Includable): string | undefined {
  const key = includedKey(node);
  if (!node.nesting) return key;
  const { data, prefixes } = node.nesting;
  if (node.nesting.key.some(({ type }) => type === "placeholder")) return undefined;
  const constant = (name: string): unknown => {
    const entry = data[name];
    return entry && "constant" in entry ? entry.constant : undefined;
  };
  const groups = textsOf(constant("ns"));
  const names = groups.length ? groups.map((group) => `${group}:${key}`) : [key!];
  const contexts = [...textsOf(constant("context")).map((context) => `_${context}`), ""];
  const count = constant("count");
  const forms = typeof count === "number" ? [count === 1 ? "_one" : "_other", ""] : [""];
  const endings = [
    ...contexts.flatMap((context) => forms.map((form) => context + form)),
    ...(typeof constant("joinArrays") === "string" ? [".0"] : []),
  ];
  const found = prefixes
    .flatMap((prefix) => names.flatMap((name) => endings.map((ending) => prefix + name + ending)))
    .find((each) => find(each));
  // With these, a key that is not there may be no problem.
  const isOpen = Object.keys(data).some(
    (name) =>
      name.startsWith("defaultValue") ||
      (/^(context|ns)$/.test(name) && constant(name) === undefined),
  );
  return found ?? (isOpen ? undefined : names[0]);
}

/** Gives the includes that lead to a message, each with its placeholder. */
export function includesOf(
  { nodes, uses }: Parsed,
  includable: Includable,
): (Include & { readonly use: Use })[] {
  let outermost: Set<Node> | undefined;
  return uses.flatMap((use) => {
    const { node } = use;
    const key = targetOf(node, includable);
    if (key === undefined || !includable.find(key)) return [];
    return { key, isSure: (outermost ??= new Set(nodes)).has(node), use };
  });
}

export function graphOf(includable: Includable): IncludeGraph {
  return new IncludeGraph((key) => {
    const parsed = includable.find(key)!;
    return parsed instanceof FormatWithError ? [] : includesOf(parsed, includable);
  });
}
