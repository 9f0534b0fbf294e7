// Finds a misspelt path into one of the globals, which the option `fields` does not judge.
import { suggesting } from "../../base/suggest";
import { printPath } from "../../parse/uses";
import { listedIndexOf } from "../../render/fields";
import { isRecord } from "../../resolve/step";
import { diagnose } from "../diagnostic";
import type { Rule } from "../rule";

/** This only warns, since a render may be given other globals than the check. */
export const globals: Rule = {
  *placeholder({ path = [] }, { settings }) {
    const { fields, ignoreCase } = settings;
    if (!fields || ignoreCase || listedIndexOf(path.slice(0, 1), settings, true) >= 0) return;
    let holder: unknown = settings.globals;
    for (const [index, key] of path.entries()) {
      if (typeof key !== "string" || !isRecord(holder)) return;
      const names = index && !(key in holder) ? Object.keys(holder) : [];
      const { text: hint, about } = suggesting("", key, names);
      const owner = printPath(path.slice(0, index));
      if (hint) yield diagnose("misspelt-global", { path: owner, key, hint, about });
      // A check calls no getter.
      holder = Object.getOwnPropertyDescriptor(holder, key)?.value;
    }
  },
};
