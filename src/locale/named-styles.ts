// Whether Intl takes a style that a user has written.
import { quote } from "../base/errors";
import { suggest } from "../base/suggest";
import { createIntl } from "./intl";

/**
 * What the options should have been, or undefined for sound ones. Intl passes over a misspelt
 * name in silence, so it is watched to see which names it reads.
 */
export function findFaultInStyle(
  part: "NumberFormat" | "DateTimeFormat",
  options: object,
): string | undefined {
  const isNumber = part === "NumberFormat";
  // ICU's own `scale` is applied before Intl gets the number.
  const known = isNumber ? ["scale"] : [];
  const watched = new Proxy(
    // The currency may come from the reader.
    { ...(isNumber && { currency: "EUR" }), ...options },
    { get: (target, name): unknown => (known.push(String(name)), Reflect.get(target, name)) },
  );
  try {
    createIntl(part, "en", watched);
  } catch (error) {
    return `options that Intl.${part} takes: ${(error as Error).message}`;
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  return unknown && `options of Intl.${part}, not ${quote(unknown)}${suggest(unknown, known)}`;
}
