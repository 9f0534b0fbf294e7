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

/** Whether an error has become a result, after which another further on may show. */
export function isMended(before, after) {
  const [was, is] = [before, after].map((outcome) => +/ at (\d+)$/.exec(outcome)?.[1]);
  const isFurther = is > was && ![before, after].every((each) => each.includes("SyntaxError"));
  return isError(before) && (!isError(after) || isFurther);
}

/** An error's class, code and place are promised. Its message is not, nor where a limit is reached. */
export function outcomeOf(action) {
  try {
    return show(action());
  } catch (error) {
    const { name, code = error.message, offset } = error;
    const isPlaced = offset !== undefined && code !== "limit-exceeded";
    return failed(`${name} ${code}${isPlaced ? ` at ${offset}` : ""}`);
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
