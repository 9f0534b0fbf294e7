// `sum(path)` reads the data, as no other formatter does, so the option `fields` must know of it.
import type { Key, PlaceholderNode } from "./nodes";
import { toKey } from "./path";
import { readCall, scan } from "./scanner";

/** The keys of a path within an item. */
export function itemKeys(path: string): Key[] {
  return path.split(/[.[\]]/).flatMap((name) => (name.trim() ? toKey(name.trim()) : []));
}

interface UsersFormatters {
  readonly formatterNames: readonly string[];
}

/** Its format, or nothing where a `sum` in it would not be ours. */
function formatWithOurSum(
  { format = "", steps }: PlaceholderNode,
  { formatterNames }: UsersFormatters,
): string {
  return steps || formatterNames.includes("sum") ? "" : format;
}

/** The path of each step that may be a `sum` with one. A placeholder stands as it is written, and is no field's name. */
export function summedPaths(node: PlaceholderNode, rules: UsersFormatters): Key[][] {
  const format = formatWithOurSum(node, rules);
  if (node.block || !format.includes("sum(")) return [];
  return Array.from(format.matchAll(/(?<=^|\|)[ \t]*(?=sum\()/g), ({ 0: blanks, index }) => {
    const call = readCall(scan(format, index + blanks.length));
    return itemKeys(call ? (call.args[0] ?? "") : "…");
  }).filter((keys) => keys.length);
}

/** What a format adds up, where it starts with that and so shows nothing else of its list. */
export function leadingSum(
  node: PlaceholderNode,
  rules: UsersFormatters,
): "items" | "path" | undefined {
  const found = /^ *(?:slice\([-\d, ]*\) *\| *)?sum(?: *(?:\||$)|(\( *["']?\.?\p{L}))/u.exec(
    formatWithOurSum(node, rules),
  );
  return found ? (found[1] ? "path" : "items") : undefined;
}
