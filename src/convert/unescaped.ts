// The formatter that lets a template print a value raw. No template can by itself, so the application must give it.
import { invalidOption } from "../base/errors";
import type { Formatter } from "../formats/context";
import { isTrusted, trusted } from "../values/trusted";
import { asHelper } from "./as-helper";

export const UNESCAPED = "unescaped";

const EXAMPLE = "(value) => trusted(String(value))";

export const RAW_REMEDY = `add ${UNESCAPED}: ${EXAMPLE} to formatters`;

export const unescaped: Formatter = (value) => trusted(String(value));

export function checkUnescaped(given: Formatter | undefined): void {
  if (given && !isTrusted(asHelper(given)("text"))) {
    invalidOption(`formatters.${UNESCAPED}`, `a function that gives trusted text, as ${EXAMPLE}`);
  }
}
