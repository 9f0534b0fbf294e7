// i18next's `{{value, format}}` and `$t(key, options)`. All else is text.
import { TemplateSyntaxError } from "../../base/errors";
import { withinNesting } from "../../base/limits";
import type { IntlStep, Nesting, Node, PlaceholderNode } from "../../parse/nodes";
import type { ParseRules } from "../../parse/states/cursor";
import { isObject } from "../../resolve/kinds";
import { checkSize, placeholderAt } from "../nodes";

function toOptionValue(text: string): string | number | boolean {
  const value = text.trim().replace(/^'+|'+$/g, "");
  if (value === "true" || value === "false") return value === "true";
  return value && !Number.isNaN(+value) ? Math.trunc(+value) : value;
}

/** `currency(USD)`, or `number(minimumFractionDigits: 2; useGrouping: false)`. */
function toStep(written: string): IntlStep {
  const [, name = "", inside = ""] = /^([^(]*)\(?(.*?)\)?$/s.exec(written.trim())!;
  const args = inside
    .split(";")
    .map((each) => each.trim())
    .filter(Boolean);
  const lone = { currency: "currency", relativetime: "range" }[name.trim().toLowerCase()];
  const pairs = args
    .map((each) => each.split(/:(.*)/s))
    .flatMap(([key, value]) =>
      value === undefined ? [] : [[key!.trim(), toOptionValue(value)] as const],
    );
  const options =
    typeof lone === "string" && args.length && !pairs.length
      ? { [lone]: args[0]! }
      : Object.fromEntries(pairs);
  return { kind: "named", name: name.trim(), options, args };
}

function toSteps(format: string): IntlStep[] {
  return (format.match(/(?:\([^)]*\)?|[^,(])+/g) ?? []).filter((step) => step.trim()).map(toStep);
}

function toPlaceholder(inside: string, start: number, end: number): PlaceholderNode {
  const [subject = "", format] = inside.replace(/^-/, "").split(/,(.*)/s);
  const path = subject.trim();
  const node = placeholderAt(path, path.split("."), start, end);
  return format?.trim() ? { ...node, format: format.trim(), steps: toSteps(format) } : node;
}

/** The text and placeholders between two offsets. A placeholder stays within its line. */
function interpolations(
  source: string,
  from: number,
  to: number,
  { open, close }: ParseRules,
): Node[] {
  const text = source.slice(from, to);
  const nodes: Node[] = [];
  let done = 0;
  let end = -1;
  const addText = (until: number): unknown =>
    until > done &&
    nodes.push({
      type: "text",
      text: text.slice(done, until),
      start: from + done,
      end: from + until,
    });
  for (
    let start = text.indexOf(open);
    start >= 0;
    start = text.indexOf(open, Math.max(done, start + 1))
  ) {
    if (end <= start + open.length) end = text.indexOf(close, start + open.length + 1);
    if (end < 0) break;
    const inside = end - start > LONGEST_PLACEHOLDER ? "" : text.slice(start + open.length, end);
    if (!inside.trim() || /[\r\n]/.test(inside)) continue;
    addText(start);
    done = end + close.length;
    nodes.push(toPlaceholder(inside, from + start, from + done));
  }
  addText(text.length);
  return nodes;
}

const LONGEST_PLACEHOLDER = 1000;
/** Frames the number of a placeholder while its options are read as JSON. */
const MARK = "\uffff";

function readOptions(nodes: readonly Node[], source: string, offset: number): Nesting["data"] {
  const written = nodes
    .map((node, index) => (node.type === "text" ? node.text : MARK + index + MARK))
    .join("");
  const quoted = written.includes('"') ? written : written.replaceAll("'", '"');
  // A placeholder outside quotes gives its value as it is, and not as text.
  const json = quoted.replace(/"(?:\\.|[^"\\])*"|\uffff(\d+)\uffff/g, (all, index?: string) =>
    index ? `{"${MARK}":${index}}` : all,
  );
  const refuse = (reason: string): never => {
    const message = `The options of $t ${reason}; write them as in $t(key, {"count": 2})`;
    throw new TemplateSyntaxError("invalid-block", message, { source, offset });
  };
  if (nodes.some((node) => node.type === "text" && /\uffff|\\uffff/i.test(node.text))) {
    refuse("hold U+FFFF, which is no character");
  }
  let options: object;
  try {
    options = JSON.parse(json) as object;
  } catch {
    return refuse("are no JSON");
  }
  const toEntries = (values: object): Nesting["data"] =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        name.includes(MARK) ? refuse("have a placeholder in a name") : name,
        toEntry(value),
      ]),
    );
  const toEntry = (value: unknown): Nesting["data"][string] => {
    const index = (value as Record<string, number> | null)?.[MARK];
    if (index !== undefined) return nodes[index] as PlaceholderNode;
    if (isObject(value) && JSON.stringify(value).includes(MARK)) {
      return { constant: Array.isArray(value) ? [] : {}, members: toEntries(value) };
    }
    if (typeof value !== "string" || !value.includes(MARK)) return { constant: value };
    return value
      .split(MARK)
      .map((text, at): Node =>
        at % 2 ? nodes[+text]! : { type: "text", text, start: offset, end: offset },
      );
  };
  return withinNesting(() => toEntries(options));
}

/** A nested key is first sought in the message's own group. */
function prefixesFor({ messageKey = "", keyPrefix }: ParseRules): string[] {
  const groups =
    keyPrefix === undefined
      ? Array.from(messageKey.matchAll(/\./g), ({ index }) => messageKey.slice(0, index + 1)).slice(
          0,
          2,
        )
      : [];
  return [...new Set([keyPrefix ?? "", "", ...groups])];
}

function toNesting(
  inside: string,
  start: number,
  source: string,
  rules: ParseRules,
): PlaceholderNode {
  const from = start + "$t(".length;
  const options = /,\s*\{.*\}/s.exec(inside);
  const keyLength = options?.index ?? /,(?![^{]*\}\})|$/.exec(inside)!.index;
  const format = inside
    .slice(keyLength + (options?.[0].length ?? 0))
    .replace(/^\s*,/, "")
    .trim();
  const key = interpolations(source, from, from + keyLength, rules);
  const given = options
    ? interpolations(source, from + keyLength + 1, from + keyLength + options[0].length, rules)
    : [];
  const inputs = [...key, ...given].filter((node) => node.type === "placeholder");
  const path = `@${inside.slice(0, keyLength).trim()}`;
  return {
    ...placeholderAt(path, [path], start, from + inside.length + 1),
    ...(format && { format, steps: toSteps(format) }),
    ...(inputs.length > 0 && { inputs }),
    nesting: {
      key,
      prefixes: prefixesFor(rules),
      data: options ? readOptions(given, source, start) : {},
    },
  };
}

const NESTING = /\$t\(((?:[^()"']|"[^"]{0,500}"|'[^']{0,500}'|\([^()]{0,500}\)){1,1000})\)/g;

export function parseI18next(source: string, rules: ParseRules): Node[] {
  checkSize(source, rules);
  checkSize(source, { ...rules, open: "$t(" });
  const nodes: Node[][] = [];
  let done = 0;
  for (const { 0: all, 1: inside, index } of source.matchAll(NESTING)) {
    nodes.push(interpolations(source, done, index, rules), [
      toNesting(inside!, index, source, rules),
    ]);
    done = index + all.length;
  }
  return [...nodes.flat(), ...interpolations(source, done, source.length, rules)];
}
