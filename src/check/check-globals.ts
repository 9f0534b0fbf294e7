// Under `fields`, a misspelt path into one of the globals, which the list of fields does not judge.
import { quote } from "../errors";
import { printPath, type Use } from "../parse/uses";
import type { Settings } from "../render/types";
import { listedIndexOf } from "../resolve/fields";
import { isRecord } from "../resolve/step";
import { suggest } from "../suggest";
import type { Finding } from "./problem";

/** Only a warning, since a render may be given other globals than the check. */
export function* checkGlobal({ node, path = [] }: Use, settings: Settings): Generator<Finding> {
  const { fields, globals, ignoreCase } = settings;
  if (!fields || ignoreCase || listedIndexOf(path.slice(0, 1), settings, true) >= 0) return;
  let holder: unknown = globals;
  for (const [index, key] of path.entries()) {
    if (typeof key !== "string" || !isRecord(holder)) return;
    const hint = !(key in holder) && index > 0 && suggest(key, Object.keys(holder));
    if (hint) {
      const message = `The global ${printPath(path.slice(0, index))} has no ${quote(key)}${hint}`;
      yield { code: "doubtful-format", message, offset: node.start };
    }
    // A check calls no getter.
    holder = Object.getOwnPropertyDescriptor(holder, key)?.value;
  }
}
