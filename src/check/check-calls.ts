// Slips in the call of a formatter: its parentheses, and what stands between them.
import { attempt } from "../errors";
import { formatterRow, isUsersFormatter } from "../formats/formatters/table";
import { isKnownCurrency } from "../locale/known-codes";
import type { Call } from "../parse/scanner";
import { isCurlyQuoted, STRAIGHT_QUOTES } from "../parse/slips";
import { printPath } from "../parse/uses";
import type { Settings } from "../render/types";
import { doubtAboutZoneName, remedyForZone } from "./zone-doubts";

/** The call that a step spells with no parentheses, as `plus 100` does. */
export function callMeantBy(step: string, settings: Settings): string | undefined {
  const [, name = "", argument] = /^ *([a-z]+) +("[^"]*"|-?\d+(?:\.\d+)?) *$/.exec(step) ?? [];
  const row = isUsersFormatter(name, settings) ? undefined : formatterRow(name);
  // `plus 0.00` is a word and a pattern.
  const isPattern = row?.computes && Number(argument) === 0;
  return row?.args[0] === 1 && !isPattern ? `${name}(${argument})` : undefined;
}

const EXAMPLES: Readonly<Record<string, string>> = {
  default: '"none"',
  or: '"none"',
  currency: "EUR",
  zone: "Europe/London",
  unit: "kilometer",
  relative: "day",
  epoch: "s",
  duration: "s",
  replace: '"old", "new"',
  truncate: "20",
};

/** What to write for a step that a trial has refused, where the error does not say. */
export function remedyForStep(step: string): string {
  const [, name = "", given] = /^ *(\w+) *(\(.*)?$/s.exec(step) ?? [];
  const row = formatterRow(name);
  if (!row) {
    return /^[A-Z]{3}$/.test(name) && isCurrency(name)
      ? `; for money, write currency(${name})`
      : "";
  }
  if (/^(date|time)$/.test(name)) return "; it takes full, long, medium or short";
  const argument = given?.replace(/^[("' ]+|[)"' ]+$/g, "");
  if (name === "zone" && argument) return remedyForZone(argument);
  const example = row.computes ? !given && "2" : EXAMPLES[name];
  if (!example) return "";
  // An argument that is wrong says what its author means, and the example does not.
  return `; ${argument ? "an example of its form is" : "write it as"} ${name}(${example})`;
}

/** Older engines cannot list them, and so know none. */
function isCurrency(code: string): boolean {
  return attempt(() => isKnownCurrency(code)) === true;
}

/** Intl takes any three letters, and prints them. */
function currencyMeantBy(code: string): string | undefined {
  const [a, b, c] = code.toUpperCase();
  const isUnknown = code.length === 3 && !isCurrency(code.toUpperCase());
  return isUnknown ? [`${a}${c}${b}`, `${b}${a}${c}`].find(isCurrency) : undefined;
}

/** As `1.000` or `2.500`, which is a thousand or more in much of the world. */
export function doubtAboutNumeral(text: string): string | undefined {
  return /^-?[1-9]\d{0,2}\.\d\d0$/.test(text)
    ? `${text} is read as ${+text}; for ${text.replace(".", "")}, write it with no dot`
    : undefined;
}

export function doubtAboutCall(
  { name, args, text }: Call,
  { fields, open, close, escape }: Settings,
): string | undefined {
  if (args.some(isCurlyQuoted)) return `takes its curly quotes for text; ${STRAIGHT_QUOTES}`;
  const [bare = ""] = args;
  const written = { or: bare, default: bare, replace: args[1] }[name];
  if (
    escape === "html" &&
    written &&
    /&#?\w{2,8};|<\/?[a-z]\w*( [^<>]{0,200})?\/?>/.test(written)
  ) {
    const instead =
      name === "replace" ? "for line breaks, write breaks" : "for markup, use if and else";
    return `is escaped with the value, so readers see its HTML as it stands; ${instead}`;
  }
  const numeral = formatterRow(name)?.computes && doubtAboutNumeral(bare);
  if (numeral) return `has a doubtful number: ${numeral}`;
  const zone = name === "zone" && doubtAboutZoneName(bare);
  if (zone) return zone;
  const currency = name === "currency" && currencyMeantBy(bare);
  if (currency) return `names no known currency; did you mean ${currency}?`;
  if (
    /^(or|default)\(/.test(text) &&
    open.length > 1 &&
    bare.includes(open) &&
    bare.includes(close)
  ) {
    return `prints its ${open}…${close} as text; for text with fields in it, use if and else`;
  }
  const inner = open === "{{" ? bare.replace(/^\{(.+)\}$/, "$1") : bare;
  const isPath =
    (name === "or" && /^\p{L}{2,}(\.\p{L}{2,})+$/u.test(inner)) ||
    (/^(or|default)$/.test(name) && fields?.some((path) => printPath(path) === inner));
  return text === `${name}(${bare})` && isPath
    ? `prints ${bare} as text; for the field, write ${name}(${open}${inner}${close}), and put text in quotes`
    : undefined;
}
