// Finds a path that the option `fields` does not list.
import { oncePer } from "../../base/cache";
import type { About } from "../../base/facts";
import { describeForbidden } from "../../guesses/fields";
import type { Use } from "../../parse/uses";
import { isAllowed } from "../../render/fields";
import { diagnose } from "../diagnostic";
import type { Check, Rule } from "../rule";
import { adviceFor, pathsMeantBy } from "../slips/meant-path";
import { traitsOf } from "../syntax-traits";

const refusedNames = /* @__PURE__ */ oncePer(({ uses, settings }: Check) => {
  const refused = uses.filter(
    (use) => use.node.name && !use.node.format && !isAllowed(use, settings),
  );
  return new Set(refused.map(({ path }) => JSON.stringify(path)));
});

/** The problem of a name for an unlisted path is reported once, where the name is given. */
function repeatsItsName({ isNamed, path = [], walked, node }: Use, check: Check): boolean {
  return isNamed && !node.name && refusedNames(check).has(JSON.stringify(path.slice(0, walked)));
}

export const fields: Rule = {
  *placeholder(use, check) {
    const { source, rules, settings } = check;
    if (isAllowed(use, settings) || repeatsItsName(use, check)) return;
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
