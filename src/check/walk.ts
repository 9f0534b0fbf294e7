// One walk over a message, which hands each part to the rules that ask for it.
import { takenBy } from "../parse/blocks";
import { includedKey } from "../parse/nodes";
import { syntaxNameOf } from "../parse/states/cursor";
import type { Use } from "../parse/uses";
import type { Diagnostic } from "./diagnostic";
import type { Check, Rule } from "./rule";
import { RULES } from "./rules/index";

/** A block is for the rules whose `block` is what it takes. */
function appliesTo({ block }: Rule, { node }: Use): boolean {
  return !block || block === takenBy(node.block);
}

function* visit(use: Use, rules: readonly Rule[], check: Check): Generator<Diagnostic> {
  const visitor = includedKey(use.node) === undefined ? "placeholder" : "include";
  for (const rule of rules) {
    for (const found of (appliesTo(rule, use) && rule[visitor]?.(use, check)) || []) {
      if (!found) continue;
      yield { ...found, offset: found.offset ?? use.node.start };
      if (found.isFinal) return;
    }
  }
}

/** Finds what is wrong in one message by itself. `checkTemplate` and a catalogue's check both ask this. */
export function* checkAlone(check: Check): Generator<Diagnostic> {
  const rules = RULES.filter(({ syntax }) => !syntax || syntax === syntaxNameOf(check.rules));
  for (const rule of rules) {
    for (const found of rule.template?.(check) ?? []) if (found) yield found;
  }
  for (const use of check.uses) yield* visit(use, rules, check);
}
