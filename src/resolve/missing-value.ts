import { MissingValueError, quote } from "../errors";
import { suggest } from "../suggest";
import type { PlaceholderNode } from "../syntax/nodes";
import { keysOf } from "./any-case";
import { rootOf, type Scope } from "./resolve";
import { step } from "./step";

/** Names the step that failed and the closest key there. Values never appear. */
export function describeMissing(node: PlaceholderNode, scope: Scope): string {
  let holders =
    node.scope === "root"
      ? [scope.names, rootOf(scope.data, node), scope.settings.globals]
      : [scope.current];
  for (const key of node.keys) {
    const next = holders
      .map((holder) => step(holder, key, scope))
      .find((value) => value !== undefined);
    if (next === undefined) {
      const place = node.keys.length > 1 ? `: there is no ${quote(`${key}`)}` : "";
      return place + (typeof key === "string" ? suggest(key, holders.flatMap(keysOf)) : "");
    }
    holders = [next];
  }
  return "";
}

export function missingValue({ path }: PlaceholderNode, detail: string): MissingValueError {
  return new MissingValueError("missing-value", `No value for ${quote(path)}${detail}`);
}
