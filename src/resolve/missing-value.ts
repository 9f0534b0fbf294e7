import { MissingValueError, quote } from "../base/errors";
import { suggest } from "../base/suggest";
import type { PlaceholderNode } from "../parse/nodes";
import { keysOf } from "./any-case";
import { rootOf, type Scope, type Surroundings } from "./resolve";
import { step } from "./step";

/** Names the step that failed and the closest key there. Values never appear. */
export function describeMissing(
  node: PlaceholderNode,
  { names }: Surroundings,
  scope: Scope,
): string {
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

export function missingValue(path: string, detail: string): MissingValueError {
  return new MissingValueError("missing-value", `No value for ${quote(path)}${detail}`);
}
