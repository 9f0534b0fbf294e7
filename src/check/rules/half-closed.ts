// Finds a placeholder that lacks a brace, as in `{{name}`, and still parses because a later `}}` in CSS closes it.
import type { Rule } from "../rule";
import { halfEndOf, toUnclosed } from "../slips/half-closed";

export const halfClosed: Rule = {
  syntax: "own",
  *placeholder({ node: { start, block, role } }, { source, rules, settings }) {
    const half = rules.close === "}}" && !block && !role && halfEndOf(source, start, rules);
    if (!half || /\([^)]*$/.test(source.slice(start, half))) return;
    const found = toUnclosed(source, start, half, rules);
    // A pattern may hold a brace, so where the fields have no kinds this only warns.
    yield settings.fieldKinds ? { ...found, isFinal: true } : { ...found, code: "foreign-syntax" };
  },
};
