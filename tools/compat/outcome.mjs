// What a call came to, as text that two builds can be compared by.
import { inspect } from "node:util";

const ERROR = "error: ";

export const show = (value) =>
  inspect(value, {
    depth: 20,
    breakLength: Infinity,
    compact: true,
    maxArrayLength: null,
    maxStringLength: null,
  });

export const failed = (how) => ERROR + how;

export const isError = (outcome) => outcome.startsWith(ERROR);

/** An error's class and code are promised. Its message is not. */
export function outcomeOf(action) {
  try {
    return show(action());
  } catch (error) {
    return failed(`${error.name} ${error.code ?? error.message}`);
  }
}

/** Checks may add warnings, and their errors may go. So they fail or pass, and each warning is a result. */
export function outcomesOfProblems(problems) {
  const warnings = problems.filter(({ severity }) => severity === "warning");
  const nameOf = ({ code, locale = "", key = "", offset = "" }) =>
    `warning ${code} ${locale} ${key} ${offset}`.replace(/ +/g, " ").trim();
  return {
    check: warnings.length < problems.length ? failed("has errors") : "passes",
    ...Object.fromEntries(warnings.map((each) => [nameOf(each), "given"])),
  };
}
