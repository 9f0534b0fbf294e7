// Why the data has no value at a path.
import { quote } from "../base/errors";
import { suggest } from "../base/suggest";
import { shellDefaultIn } from "../formats/slips";
import { includedKey, type PlaceholderNode } from "../parse/nodes";
import type { Lookup, Run, Settings } from "../render/types";
import { keysOf } from "../resolve/any-case";
import { rootOf, type Scope, type Surroundings } from "../resolve/resolve";
import { step } from "../resolve/step";
import { describeShellDefault } from "./formats";
import { clockMeantBy, slipInPath } from "./paths";
import { HTML_ADVICE } from "./syntax-words";

/** Names the step that failed and the closest key there. Values never appear. */
function describeMissing(node: PlaceholderNode, { names }: Surroundings, scope: Scope): string {
  const named = new Map(Array.from(names, ([name, slot]) => [name, scope.slots![slot]]));
  let holders =
    node.scope === "root"
      ? [named, rootOf(scope.data, node), scope.settings.globals]
      : [scope.current];
  for (const key of node.keys) {
    const next = holders
      .map((holder) => step(holder, key, scope))
      .find((value) => value !== undefined);
    if (next === undefined) {
      if (holders[0] === named && named.has(key)) return ": the path that it names has none";
      const place = node.keys.length > 1 ? `: there is no ${quote(`${key}`)}` : "";
      const names = holders.flatMap(keysOf).filter((name) => name !== "0");
      return place + (typeof key === "string" ? suggest(key, names) : "");
    }
    holders = [next];
  }
  return "";
}

export function hintForMissing({ node, around }: Lookup, run: Run): string {
  const { fields, templates = {}, open, syntax } = run.settings;
  const slip = !syntax && slipInPath(node, run.settings);
  if (slip) return `. ${slip.message}`;
  const forShell = !syntax && shellDefaultIn(node.format ?? "", run.settings);
  if (forShell) return `. Its format ${describeShellDefault(node.format!)}`;
  // The data's other keys may be secret.
  if (fields) return "";
  const key = includedKey(node);
  if (key !== undefined) {
    return `, and no message or template to include${suggest(key, Object.keys(templates))}`;
  }
  const isMarkup = open === "<" && run.source.includes("</");
  const ofClock = (!syntax && clockMeantBy(node.path)) || "";
  return (describeMissing(node, around, run) || ofClock) + (isMarkup ? HTML_ADVICE : "");
}

const NULL_REMEDIES: Readonly<Record<string, string>> = {
  value: 'say what to write with or(…), or with or("") for nothing',
  select: "add a branch null[…]",
  list: "add a branch empty[…]",
};

export function remedyForNull({ block }: PlaceholderNode, { syntax }: Settings): string {
  const own = NULL_REMEDIES[block?.kind ?? "value"] ?? "put the block inside an if on it";
  return `; ${syntax ? "give it a value in the data" : own}`;
}
