// Finds cents that are divided by 100 before a currency that may have no cents, as in `divide(100)|currency(<code>)`.
import { chainOf } from "../../formats/chain";
import { isCall } from "../../formats/step";
import { minorDigitsOf } from "../../locale/minor-units";
import { diagnose } from "../diagnostic";
import { valuesAt } from "../kinds/declared";
import type { Rule } from "../rule";

export const minorUnits: Rule = {
  syntax: "own",
  *placeholder({ node }, check) {
    const { source, settings, usesByNode } = check;
    const { steps } = chainOf(node, settings);
    for (const [at, step] of steps.entries()) {
      const next = steps[at + 1];
      const isCents = isCall(step) && step.row?.fails === "zero" && step.args[0] === "100";
      if (
        !isCents ||
        !next ||
        !isCall(next) ||
        next.row?.args[0] !== "currency" ||
        next.row.readsItself
      ) {
        continue;
      }
      const [code = "", display] = next.args;
      const path = typeof code === "object" && usesByNode.get(code)?.path;
      const codes = typeof code === "string" ? [code] : path && valuesAt(path, settings);
      if (codes && codes.every((each) => minorDigitsOf(`${each}`) === 2)) continue;
      const call = `money(${typeof code === "string" ? code : source.slice(code.start, code.end)})`;
      const written = source.slice(node.start, node.end);
      const suggestion =
        display || node.block
          ? undefined
          : written.replace(`${step.written.text}|${next.written.text}`, () => call);
      yield diagnose("fixed-minor-units", { call, suggestion });
    }
  },
};
