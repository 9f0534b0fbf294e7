// Finds a path that the option `fields` does not list.
import type { About } from "../../base/facts";
import { describeForbidden } from "../../guesses/fields";
import { isAllowed } from "../../render/fields";
import { diagnose } from "../diagnostic";
import type { Rule } from "../rule";
import { adviceFor, pathsMeantBy } from "../slips/meant-path";
import { traitsOf } from "../syntaxes";

export const fields: Rule = {
  *placeholder(use, { source, rules, settings }) {
    if (isAllowed(use, settings)) return;
    const { node } = use;
    const before = source.slice(Math.max(node.start - 20, 0), node.start);
    const readings = traitsOf(rules).hasFixes ? pathsMeantBy(use, before, settings) : [];
    const reason = describeForbidden(use, settings, adviceFor(use, before, readings, settings));
    const [right] = readings;
    const about: About | undefined =
      right && readings.length === 1 ? { id: "misspelt", wrong: node.path, right } : undefined;
    // After a bar in the path, the format is the argument of another engine's filter.
    yield diagnose("not-a-field", {
      reason,
      about,
      isFinal: node.path.includes("|") && !node.block,
    });
  },
};
