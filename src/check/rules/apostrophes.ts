// In ICU, finds the apostrophe of `l'<b>` or `d'{name}`, which starts quoted text.
import { diagnose } from "../diagnostic";
import { textsIn } from "../prose";
import type { Rule } from "../rule";

export const apostrophes: Rule = {
  syntax: "icu",
  *template({ source, nodes }) {
    for (const { start, text, isQuoted } of source.includes("'") ? textsIn(nodes) : []) {
      const swallowed = isQuoted && /\{\s*\w+\s*[,}]|<\/\w+>/.exec(text)?.[0];
      const isElision = /\p{L}'$/u.test(source.slice(Math.max(start - 1, 0), start + 1));
      if (
        !swallowed ||
        (!isElision && source.startsWith(`'${text.replaceAll("'", "''")}'`, start))
      ) {
        continue;
      }
      yield diagnose("apostrophe", {
        text: swallowed,
        offset: start,
        end: start + 1,
        suggestion: "’",
      });
    }
  },
};
