// Finds an include that names no message, that has a format for no text, or that passes what its message does not read.
import { oncePer } from "../../base/cache";
import { FormatWithError, quote } from "../../base/errors";
import { suggest, suggesting } from "../../base/suggest";
import { chainOf } from "../../formats/chain";
import { slipInPath } from "../../guesses/paths";
import { passedBy } from "../../parse/nodes";
import type { Use } from "../../parse/uses";
import { isAllowed } from "../../render/fields";
import { isForText } from "../../render/include";
import type { Settings } from "../../render/types";
import { isGlobal } from "../../resolve/resolve";
import { diagnose, type Diagnostics } from "../diagnostic";
import { targetOf } from "../includes/find";
import type { Parsed } from "../parsed";
import type { Rule } from "../rule";

/** Whether `<@key>` is meant to come from the data or the globals. */
function isSupplied(use: Use, settings: Settings): boolean {
  return settings.fields ? isAllowed(use, settings) : isGlobal(use.node.keys[0]!, settings);
}

/** A misspelt argument leaves its name to the data, which may well have that key. */
function* unreadArguments({ node }: Use, key: string, { uses }: Parsed): Diagnostics {
  const passed = passedBy(node);
  const read = passed.length ? namesReadBy(uses) : [];
  for (const { name = "" } of passed) {
    const others = read.filter((each) => passed.every((given) => given.name !== each));
    if (!read.includes(name)) {
      yield diagnose("unread-argument", { key, name, hint: suggest(name, others) });
    }
  }
}

const namesReadBy = /* @__PURE__ */ oncePer((uses: readonly Use[]) => [
  ...new Set(uses.flatMap(({ node }) => (node.scope === "root" ? `${node.keys[0]}` : []))),
]);

export const includes: Rule = {
  *include(use, check) {
    const { format, nesting } = use.node;
    const key = targetOf(use.node, check);
    if (key === undefined) {
      const mayLack = check.settings.described && nesting && !("defaultValue" in nesting.data);
      yield mayLack && diagnose("key-from-data", {});
      return;
    }
    const included = check.find(key);
    if (included) {
      const isForOthers = format && !nesting && !isForText(chainOf(use.node, check.settings));
      if (isForOthers) yield diagnose("include-with-format", { isFinal: true });
      if (!(included instanceof FormatWithError)) yield* unreadArguments(use, key, included);
    } else if (!isSupplied(use, check.settings)) {
      const slip = slipInPath(use.node, check.settings);
      const otherwise = `; if the data has ${quote(`@${key}`)}, name it as a global or a field`;
      const { text: hint, about } = suggesting("", key, check.keys(), otherwise);
      yield diagnose(
        "no-such-include",
        slip ? { key, hint: `. ${slip.message}` } : { key, hint, about },
      );
    }
  },
};
