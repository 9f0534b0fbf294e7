// ICU MessageFormat, by FormatJS's parser. Styles mean what they mean in intl-messageformat.
import { FormatWithError, quote, TemplateSyntaxError } from "../../base/errors";
import { createBudget, exceed, withinNesting, type Budget, type Limits } from "../../base/limits";
import type { SyntaxCode } from "../../errors";
import type { IntlStep, Node, PlaceholderNode, Span, TextNode } from "../../parse/nodes";
import type { IcuStyles, ParseRules } from "../../parse/states/cursor";
import { checkSize, placeholderAt, STEPS_PER_PLACEHOLDER } from "../nodes";
import {
  parse,
  TYPE,
  type DateElement,
  type Location,
  type MessageFormatElement,
  type NumberElement,
  type TimeElement,
} from "@formatjs/icu-messageformat-parser";

const CLOCK = { hour: "numeric", minute: "numeric" };
const WITH_SECONDS = { hour: "numeric", minute: "numeric", second: "numeric" };
const IN_ZONE = { hour: "numeric", minute: "numeric", second: "numeric", timeZoneName: "short" };

const STYLES: IcuStyles = {
  number: {
    "": {},
    integer: { maximumFractionDigits: 0 },
    currency: { style: "currency" },
    percent: { style: "percent" },
  },
  date: {
    "": {},
    short: { month: "numeric", day: "numeric", year: "2-digit" },
    medium: { month: "short", day: "numeric", year: "numeric" },
    long: { month: "long", day: "numeric", year: "numeric" },
    full: { weekday: "long", month: "long", day: "numeric", year: "numeric" },
  },
  time: { "": WITH_SECONDS, short: CLOCK, medium: WITH_SECONDS, long: IN_ZONE, full: IN_ZONE },
};

const CODES: Readonly<Record<string, SyntaxCode>> = {
  EXPECT_ARGUMENT_CLOSING_BRACE: "unclosed-placeholder",
  EMPTY_ARGUMENT: "invalid-path",
  MALFORMED_ARGUMENT: "invalid-path",
  MISSING_OTHER_CLAUSE: "missing-other",
  DUPLICATE_PLURAL_ARGUMENT_SELECTOR: "duplicate-label",
  DUPLICATE_SELECT_ARGUMENT_SELECTOR: "duplicate-label",
};

/** The marks of ICU that are only text in a dialect. */
export type PlainMarks = "" | "'" | "'#";

/** For a dialect with freer labels. It gives the text with each label in a form that ICU takes, and of the same length. */
export type Disguise = (source: string) => string;

/** These stand in for them, where the parser must not see them. */
const APOSTROPHE = "\uffff";
const POUND = "\ufffe";

interface Reading {
  readonly source: string;
  readonly disguise: Disguise | undefined;
  readonly limits: Limits;
  readonly named: IcuStyles | undefined;
  readonly hasQuoting: boolean;
  readonly hasPound: boolean;
  readonly spend: Budget;
}

function spanOf({ location }: { location?: Location }): Span {
  return { start: location!.start.offset, end: location!.end.offset };
}

/** Within a plural, `#` may be quoted too. Two apostrophes are one, and start nothing. */
const QUOTES = [/''|('[{}<>](?:''|[^'])*'?)/g, /''|('[{}<>#](?:''|[^'])*'?)/g];

function splitAtQuotes({ start, end }: Span, source: string, quotes: RegExp): TextNode[] {
  const pieces: TextNode[] = [{ type: "text", text: "", start, end: start }];
  function addPlain(text: string, to: number): void {
    const last = pieces.at(-1)!;
    last.text += text;
    last.end = to;
  }
  const addUpTo = (to: number): void =>
    addPlain(source.slice(pieces.at(-1)!.end, to).replaceAll("''", "'"), to);
  for (const { 1: written, index } of source.slice(start, end).matchAll(quotes)) {
    if (!written) continue;
    const [from, to] = [start + index, start + index + written.length];
    addUpTo(from);
    const text = written.slice(1).replace(/''?/g, (marks) => marks.slice(1));
    const isSuspect = !written.endsWith("'") || /\p{L}/u.test(source.charAt(from - 1));
    if (text.includes("<") || (isSuspect && /\{\s*\w/.test(text))) {
      pieces.push(
        { type: "text", text, start: from, end: to, isQuoted: true },
        { type: "text", text: "", start: to, end: to },
      );
    } else addPlain(text, to);
  }
  addUpTo(end);
  return pieces;
}

/** Quoted text stays apart where it looks like a tag, which it is not, or where a rule may warn of it. */
function toTexts(value: string, span: Span, { source, hasQuoting }: Reading): TextNode[] {
  if (!hasQuoting) {
    return [
      { type: "text", text: value.replaceAll(APOSTROPHE, "'").replaceAll(POUND, "#"), ...span },
    ];
  }
  const readings = source.includes("'")
    ? QUOTES.map((each) => splitAtQuotes(span, source, each))
    : [];
  const pieces = readings.find((each) => each.map(({ text }) => text).join("") === value);
  return pieces ?? [{ type: "text", text: value, ...span }];
}

function toStep(
  element: NumberElement | DateElement | TimeElement,
  { source, named }: Reading,
): IntlStep {
  const type = TYPE[element.type];
  const kind = element.type === TYPE.number ? "number" : "date";
  const style = element.style ?? "";
  if (typeof style !== "string") {
    const options = { ...style.parsedOptions } as Record<string, string>;
    // `j` is the reader's own clock, which Intl picks when it is not told one. `J` has 24 hours.
    if ("pattern" in style && /j/.test(source.slice(spanOf(style).start, spanOf(style).end))) {
      delete options.hourCycle;
      delete options.hour12;
    }
    return { kind, options };
  }
  const styles = { ...STYLES[type], ...named?.[type] };
  if (Object.hasOwn(styles, style)) return { kind, options: styles[style]! };
  const message = `${quote(style)} is no ICU ${type} style; use ${Object.keys(styles).filter(Boolean).join(", ")}, or a skeleton after ::. A catalogue's option formats (--formats) names more`;
  throw new TemplateSyntaxError("icu-syntax", message, { source, offset: spanOf(element).start });
}

/** A label ends at the last character before its branch that is no blank. */
function labelAsWritten(label: string, { start }: Span, { source, disguise }: Reading): string {
  if (!disguise) return label;
  const end = source.slice(0, start).trimEnd().length;
  return source.slice(end - label.length, end);
}

function toNodes(
  elements: readonly MessageFormatElement[],
  reading: Reading,
  depth: number,
): Node[] {
  return elements.flatMap((element): Node | Node[] => {
    const span = spanOf(element);
    if (element.type === TYPE.literal) return toTexts(element.value, span, reading);
    if (element.type === TYPE.pound) {
      reading.spend(STEPS_PER_PLACEHOLDER, { source: reading.source, offset: span.start });
      const count: PlaceholderNode = {
        ...placeholderAt(".", [], span.start, span.end),
        scope: "current",
        steps: [{ kind: "number", options: {} }],
      };
      return count;
    }
    const node = placeholderAt(element.value, [element.value], span.start, span.end);
    if (element.type === TYPE.argument || element.type === TYPE.tag) return node;
    const written = reading.source.slice(span.start, span.end - 1);
    node.format = written.slice(written.indexOf(",") + 1).trim();
    if (element.type !== TYPE.plural && element.type !== TYPE.select) {
      node.steps = [toStep(element, reading)];
      return node;
    }
    if (depth >= reading.limits.nesting) {
      exceed(reading.limits, "nesting", { source: reading.source, offset: span.start });
    }
    const isPlural = element.type === TYPE.plural;
    node.block = {
      kind: isPlural ? (element.pluralType === "ordinal" ? "ordinal" : "plural") : "select",
      argument: undefined,
      quoted: false,
      ...(isPlural && element.offset ? { offset: element.offset } : {}),
      branches: Object.entries(element.options).map(([label, option]) => ({
        label: isPlural ? label : labelAsWritten(label, spanOf(option), reading),
        quoted: !isPlural && label !== "other",
        nodes: toNodes(option.value, reading, depth + 1),
        ...spanOf(option),
      })),
    };
    return node;
  });
}

/** The parser asks only these of a locale, to settle the hour of a skeleton. */
const SKELETON_LOCALE = { hourCycle: "h23" } as Intl.Locale;

function readElements(reading: Reading): MessageFormatElement[] {
  const { source, disguise, hasQuoting, hasPound } = reading;
  try {
    const disguised = disguise?.(source) ?? source;
    const unquoted = hasQuoting ? disguised : disguised.replaceAll("'", APOSTROPHE);
    const text = hasPound ? unquoted : unquoted.replaceAll("#", POUND);
    return withinNesting(() =>
      parse(text, { ignoreTag: true, captureLocation: true, locale: SKELETON_LOCALE }),
    );
  } catch (error) {
    if (error instanceof FormatWithError) throw error;
    const { message, location } = error as Error & { location?: Location };
    const reason = location
      ? message
          .toLowerCase()
          .replaceAll("_", " ")
          .replace(/^expect/, "expected")
      : message;
    const place = { source, offset: location?.start.offset ?? 0 };
    const hint =
      hasQuoting && /BRACE|_ARGUMENT$/.test(message) ? "; write '{' for a literal {" : "";
    throw new TemplateSyntaxError(
      CODES[message] ?? "icu-syntax",
      `Invalid ICU message: ${reason}${hint}`,
      place,
    );
  }
}

const SKELETON = /,\s*::((?:'[^']*'|[^'}])*)/g;

/** The parser's time grows with the square of a skeleton's length. */
function checkSkeletons(source: string, limits: Limits): void {
  const spend = createBudget(limits);
  for (const { 1: skeleton, index: offset } of source.matchAll(SKELETON)) {
    spend(skeleton!.length ** 2 / 64, { source, offset });
  }
}

/** Refuses a flood of `#` before the library makes a node of each. Some may be text, so each counts for less than it will. */
function checkPounds(source: string, limits: Limits): void {
  const first = source.search(/plural|selectordinal/);
  if (first >= 0) {
    createBudget(limits)(source.slice(first).split("#").length * (STEPS_PER_PLACEHOLDER / 3));
  }
}

export function parseIcu(
  source: string,
  rules: ParseRules,
  plain: PlainMarks,
  disguise?: Disguise,
): Node[] {
  checkSize(source, rules);
  checkSkeletons(source, rules.limits);
  const reading = {
    source,
    disguise,
    limits: rules.limits,
    named: rules.icuStyles,
    hasQuoting: !plain,
    hasPound: !plain.includes("#"),
    spend: createBudget(rules.limits),
  };
  checkPounds(source, rules.limits);
  try {
    return withinNesting(() => toNodes(readElements(reading), reading, 0));
  } catch (error) {
    if (!rules.keepMalformed || !(error instanceof TemplateSyntaxError)) throw error;
    return [{ type: "text", text: source, start: 0, end: source.length }];
  }
}
