// Finds an include that names no message, or that has a format.
import { quote } from "../../base/errors";
import { suggesting } from "../../base/suggest";
import type { Use } from "../../parse/uses";
import { isAllowed } from "../../render/fields";
import type { Settings } from "../../render/types";
import { isGlobal } from "../../resolve/resolve";
import { diagnose } from "../diagnostic";
import { targetOf } from "../includes/find";
import type { Rule } from "../rule";

/** Whether `<@key>` is meant to come from the data or the globals. */
function isSupplied(use: Use, settings: Settings): boolean {
  return settings.fields ? isAllowed(use, settings) : isGlobal(use.node.keys[0]!, settings);
}

export const includes: Rule = {
  *include(use, check) {
    const { format, nesting } = use.node;
    const key = targetOf(use.node, check);
    if (key === undefined) {
      const mayLack = check.settings.described && nesting && !("defaultValue" in nesting.data);
      yield mayLack && diagnose("key-from-data", {});
      return;
    }
    if (check.find(key)) {
      if (format && !nesting) yield diagnose("include-with-format", {});
    } else if (!isSupplied(use, check.settings)) {
      const otherwise = `; if the data has ${quote(`@${key}`)}, name it as a global or a field`;
      const { text: hint, about } = suggesting("", key, check.keys(), otherwise);
      yield diagnose("no-such-include", { key, hint, about });
    }
  },
};
