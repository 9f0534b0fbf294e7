// A template's own text, where it holds what was meant as syntax, or loses what was not.
import type { Node, TextNode } from "../parse/nodes";
import { checkSingleBraces } from "./check-single-braces";
import type { Parsed } from "./parsed";
import type { Finding } from "./problem";

function textsIn(nodes: readonly Node[], texts: TextNode[] = []): TextNode[] {
  for (const node of nodes) {
    if (node.type !== "text") {
      node.block?.branches.forEach((branch) => textsIn(branch.nodes, texts));
    } else if (!node.isQuoted) texts.push(node);
  }
  return texts;
}

/** The pieces of a text between its tags share its span. */
function spansOf(texts: readonly TextNode[]): Map<number, number> {
  return new Map(texts.map(({ start, end }) => [start, end]));
}

type Describe = (found: RegExpMatchArray) => string;

/** Under `{{ }}`, with what each means. */
const LIKE_SYNTAX: readonly (readonly [RegExp, Describe])[] = [
  [
    /\{%-? *(if|unless|for|case|assign|set|include)\b/g,
    ([, tag]) =>
      `{% ${tag} %} is plain text here; a block is written as ${tag === "for" ? "{{items:list each(item)[…]}}" : "{{if a then[…] else[…]}}"}`,
  ],
  [
    /(?<=[\s\]])(then|else|other|each|(?<=^\s{1,20})(?:=\d+|one|few|many|empty|more))(?:\([\w, ]{1,60}\))?\[/g,
    ([, label]) =>
      `This ${label}[ is plain text, and starts no branch; see that its block opens with {{, and that the branch before it ends with ] alone`,
  ],
  [
    /%7B%7B[\w.]{1,60}(?=[:%])/gi,
    () => "An HTML editor has encoded these braces, so this is plain text; write them as {{ and }}",
  ],
];

function* checkNearSyntax(texts: readonly TextNode[], source: string): Generator<Finding> {
  for (const [start, end] of spansOf(texts)) {
    for (const [shape, describe] of LIKE_SYNTAX) {
      for (const found of source.slice(start, end).matchAll(shape)) {
        const [message, offset] = [describe(found), start + found.index];
        yield { code: "foreign-syntax", message, offset, end: offset + found[0].length };
      }
    }
  }
}

/** An editor that closes brackets leaves a block's end twice. JSON's own have their `[`. */
function* checkStrayEnds(texts: readonly TextNode[], source: string): Generator<Finding> {
  let depth = 0;
  for (const [start, end] of spansOf(texts)) {
    for (const { 0: mark, index } of source.slice(start, end).matchAll(/\[|\](\}\})?/g)) {
      if (mark === "]}}" && !depth) {
        const message = "This ]}} ends no block, and is written as it stands; delete it";
        yield { code: "foreign-syntax", message, offset: start + index, end: start + index + 3 };
      }
      depth = Math.max(depth + (mark === "[" ? 1 : -1), 0);
    }
  }
}

/** One brace too many after a placeholder, or the closer of one that has lost its opener. */
function* checkStrayBraces(texts: readonly TextNode[], source: string): Generator<Finding> {
  let depth = 0;
  for (const [start, end] of spansOf(texts)) {
    for (const { 0: mark, index } of source.slice(start, end).matchAll(/\{|\}+/g)) {
      const offset = start + index;
      const before = source.charAt(offset - 1);
      const isStray = mark !== "{" && !depth && (index ? mark === "}}" : before === "}");
      if (isStray && before !== "]") {
        const remedy = index ? "put {{ before the field's name" : "delete it";
        const message = `This ${mark.slice(0, 2)} closes nothing, and is written as it stands; ${remedy}`;
        yield { code: "foreign-syntax", message, offset, end: offset + mark.length };
      }
      depth = Math.max(depth + (mark === "{" ? 1 : -mark.length), 0);
    }
  }
}

function leavesBraceOpen(text: string): boolean {
  return text.split("{").length > text.split("}").length;
}

/** Two braces that close two objects of JSON or CSS are read as one. */
function* checkHalved(
  texts: readonly TextNode[],
  source: string,
  close: string,
): Generator<Finding> {
  if (!leavesBraceOpen(texts.map(({ text }) => text).join(""))) return;
  for (const [start, end] of spansOf(texts)) {
    const at = source.slice(start, end).indexOf(close + close);
    if (at < 0) continue;
    const message = `${close + close} is written as one ${close}, which leaves a brace open; set doubling to "opener", or double each ${close}`;
    yield { code: "foreign-syntax", message, offset: start + at };
    return;
  }
}

/** In CSS or JSON that is commented out, a brace of theirs may end the comment. */
function* checkComments(
  comments: readonly TextNode[],
  { source, rules }: Parsed,
): Generator<Finding> {
  for (const { start, end } of comments) {
    if (!leavesBraceOpen(source.slice(start + rules.open.length, end - rules.close.length))) {
      continue;
    }
    const message = `This ${rules.close} ends the comment, and what follows it is written; if it closes a { inside the comment, delete that text instead`;
    yield { code: "foreign-syntax", message, offset: end - rules.close.length };
  }
}

/** Under `keep` the text around may be code, where `{// note` starts a block and no comment of ours. */
function* checkSwallowedCode({ source, nodes, rules }: Parsed): Generator<Finding> {
  const { open, close, onMissing } = rules;
  if (onMissing !== "keep" || !open.endsWith("{")) return;
  for (const { start, end, isComment } of textsIn(nodes)) {
    const inside = isComment ? source.slice(start + open.length, end - close.length) : "";
    const laterLines = inside
      .trim()
      .split(/[\r\n]/)
      .slice(1);
    if (laterLines.every((line) => /^(\/\/|$)/.test(line.trim()))) continue;
    const message = `This starts a comment, so all up to its ${close} is left out; if it is code, write ${open + open} for ${open}`;
    yield { code: "foreign-syntax", message, offset: start, end };
  }
}

function quotedIn(nodes: readonly Node[]): TextNode[] {
  return nodes.flatMap((node) =>
    node.type === "text"
      ? node.isQuoted
        ? node
        : []
      : quotedIn(node.block?.branches.flatMap((each) => each.nodes) ?? []),
  );
}

/** In ICU, the apostrophe of `l'<b>` or `d'{name}` starts quoted text. */
function* checkApostrophes({ source, nodes }: Parsed): Generator<Finding> {
  for (const { start, text } of source.includes("'") ? quotedIn(nodes) : []) {
    const swallowed = /\{\s*\w+\s*[,}]|<\/\w+>/.exec(text)?.[0];
    const isElision = /\p{L}'$/u.test(source.slice(Math.max(start - 1, 0), start + 1));
    const isClosed = source.startsWith(`'${text.replaceAll("'", "''")}'`, start);
    if (!swallowed || (isClosed && !isElision)) continue;
    const message = `This apostrophe starts quoted text, so it is dropped and ${swallowed} is written as it stands; write ’ or ''`;
    yield { code: "foreign-syntax", message, offset: start, end: start + 1, suggestion: "’" };
  }
}

export function* checkText(parsed: Parsed): Generator<Finding> {
  const { source, nodes, rules } = parsed;
  const { syntax, open, close, doublesCloser } = rules;
  if (syntax?.name === "icu") yield* checkApostrophes(parsed);
  if (!syntax) yield* checkSwallowedCode(parsed);
  if (syntax || !close.startsWith("}") || open === "{") return;
  const all = textsIn(nodes);
  const texts = all.filter(({ isComment }) => !isComment);
  const comments = all.filter(({ isComment }) => isComment);
  const cutShort = [...checkComments(comments, parsed)];
  yield* cutShort;
  if (open === "{{") {
    yield* checkSingleBraces(parsed, spansOf(texts));
    yield* checkNearSyntax(texts, source);
    yield* checkStrayEnds(texts, source);
    if (!cutShort.length) yield* checkStrayBraces(texts, source);
  } else if (doublesCloser) yield* checkHalved(texts, source, close);
}
