// The words of each syntax error, with its remedy.
import { quote } from "../base/errors";
import type { Reason } from "../base/facts";
import { suggesting } from "../base/suggest";
import { formatterRow } from "../formats/formatters/table";
import { BLOCKS, isBlockKind } from "../parse/blocks";
import type { Block } from "../parse/nodes";
import { isCurlyQuoted } from "../parse/slips/notations";
import { TESTS } from "../parse/states/block-heads";
import type { Cursor, Why, WhyId } from "../parse/states/cursor";
import { curlyQuotes, describeStranger } from "./conditions";
import { slipInPath } from "./paths";

export const HTML_ADVICE = "; for HTML, choose other delimiters";

export const NO_STEP_BEFORE_BLOCK =
  "A block comes straight after the colon, with no step before it; name the steps' result with let first";

/** Says how to write a delimiter as text. */
function asText(delimiter: string): string {
  const forHtml = "<>".includes(delimiter) ? HTML_ADVICE : "";
  return `write ${delimiter + delimiter} for a literal ${delimiter}${forHtml}`;
}

export function notAKeyword(word: string): Reason {
  if (isBlockKind(word)) {
    return { text: `${word} starts a block, which comes straight after the colon` };
  }
  if (formatterRow(word)) return { text: NO_STEP_BEFORE_BLOCK };
  const keywords = Object.keys(BLOCKS);
  return suggesting(
    `${quote(word)} cannot start a block`,
    word,
    keywords,
    `; use ${keywords.join(", ")}`,
  );
}

function icuAsOurs(word: string, { open, close, node }: Cursor): Reason {
  const counted = ` one[…] other[${open}.${close} …]`;
  const formats: Readonly<Record<string, string>> = {
    plural: word + counted,
    selectordinal: `ordinal${counted}`,
    select: `${word} a[…] other[…]`,
    number: "N0",
    date: "d",
    time: "t",
  };
  const ours = `${open}${node.path.slice(0, 60)}:${formats[word]}${close}`;
  return {
    text: `This is ICU syntax; write ${ours}, or set the option syntax to icu`,
    about: { id: "icu-syntax" },
  };
}

function wrongLabel(label: string, { kind }: Block): string | Reason {
  const { labels = [] } = BLOCKS[kind];
  if (labels.includes("else") && /^(elsif|elseif|elif|if)$/.test(label)) {
    return "Write else if a then[…]";
  }
  return suggesting(`${kind} takes ${labels.join(", ")}, not ${quote(label)}`, label, labels);
}

function unclosed({ open, close }: Cursor): string {
  return `Unclosed ${open}: end it with ${close}, or ${asText(open)}`;
}

/** `ahead` is the text at the error. */
type Words = (cursor: Cursor & { readonly ahead: string }, ...pieces: string[]) => string | Reason;

// prettier-ignore
const SYNTAX_WORDS: Readonly<Record<WhyId, Words>> = {
  closer: ({ close }) => `Lone ${close}: ${asText(close)}; with doubling: "opener", it is plain text`,
  unclosed: (cursor) => (cursor.node.path.startsWith("@") && slipInPath(cursor.node, cursor)?.message) || unclosed(cursor),
  line: (cursor) => slipInPath(cursor.node, cursor)?.message ?? unclosed(cursor),
  quote: () => "Unclosed quote: add the closing one",
  comment: ({ open, close }) => `Unclosed comment: end it, and each ${open} inside it, with ${close}`,
  path: (cursor, expected) => slipInPath(cursor.node, cursor)?.message ?? `Expected ${expected}, or ${asText(cursor.open)}`,
  width: ({ open, close, node }) => `Expected a width, as in ${open}${node.path.slice(0, 60)},-8${close}, or ${close} before the comma`,
  json: ({ open }) => `This is JSON; double its braces, or ${asText(open)}`,
  icu: (cursor, word) => icuAsOurs(word, cursor),
  keyword: (_, word) => notAKeyword(word),
  steps: () => NO_STEP_BEFORE_BLOCK,
  argument: ({ node }) => node.format?.[0] === " " ? "Leave out the space after the colon" : "A placeholder as an argument is a path alone; put other text in quotes, and end the arguments with )",

  operand: ({ ahead }) => describeStranger(ahead, "a path, a number, a date or quoted text"),
  then: ({ ahead }) => describeStranger(ahead, "a test, and, or, or then[…]"),
  group: ({ ahead }) => describeStranger(ahead, "and, or, or )"),
  bracket: ({ ahead }) => describeStranger(ahead, "[ after then"),
  subject: () => "Each test names its own path, as in n over 1 and n under 5",
  value: () => 'A value alone is no condition; write each test whole, as in a is "x" or a is "y"',
  test: (_, first, second) => `"${second}" is a test by itself; ${first === "is not" ? `write not before the path, as in not n ${second} 1` : `leave out "${first}"`}`,
  word: (_, path) => `${quote(path)} would be read as a field; ${/\d/.test(path) ? "write the number alone" : "write if a, or if not a, to test for a value, and put text in quotes"}`,
  else: () => "else if stands after then[…], and before else[…]",
  tests(_, written) {
    const [name = ""] = written.split(/\s/, 1);
    return suggesting(`if takes ${TESTS.join(", ")}, not ${quote(name)}`, name, TESTS);
  },
  after(_, test, bare) {
    const text = `Expected a number, an ISO date, quoted text or a placeholder after ${test}`;
    return isCurlyQuoted(bare) ? curlyQuotes(`${text}; for curly quotes,`) : text;
  },

  ")": () => "Expected )",
  separator: () => "Expected and, or, or a quoted separator",
  separators: () => "Expected a quoted separator, and at most one more for the last item",
  offset: () => "Expected a whole number, as in offset:1",
  head: ({ node }) => `${node.block!.kind} takes no argument`,
  curly: () => curlyQuotes(),
  label: ({ node }, label) => wrongLabel(label, node.block!),
  names: (_, label) => label === "each" ? "Expected each(name)[…] or each(name, position)[…]" : "Expected more(n)[…], where n is how many items to show",
  branch: ({ node, close }) => `Expected label[text] or ${close}${BLOCKS[node.block!.kind].labels ? "" : "; put a label with spaces in quotes, and a comma between labels"}`,
  "[": ({ open, close }) => `Unclosed [: end the branch with ], and write a lone [ as ${open}"["${close}`,
  repeated: (_, label) => `Repeated label ${quote(label)}`,
  other: ({ node }) => `${node.block!.kind} needs an other[…] branch`,
};

export function explain([id, ...pieces]: Why, cursor: Cursor, offset: number): Reason {
  const words = SYNTAX_WORDS[id](
    { ...cursor, ahead: cursor.source.slice(offset, offset + 40) },
    ...pieces,
  );
  return typeof words === "string" ? { text: words } : words;
}
