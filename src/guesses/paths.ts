// Other notations that parse as a path. The data may have such a key, so they count only where it does not.
import { quote } from "../base/errors";
import type { PlaceholderNode } from "../parse/nodes";
import type { Delimiters } from "../parse/scanner";
import { hasConditionAsPath } from "../parse/slips/conditions";

export interface PathSlip {
  readonly message: string;
  /** The placeholder in our spelling, with … for what the author must add. */
  readonly ours: string;
  /** False where a column of a table may well have that name. */
  readonly isSure: boolean;
}

const OPERATORS: Readonly<Record<string, string>> = {
  "&&": "and",
  "||": "or",
  "!==": "is not",
  "!=": "is not",
  "===": "is",
  "==": "is",
  "=": "is",
  ">=": "from",
  "<=": "upto",
  ">": "over",
  "<": "under",
  "!": "not",
};

function asCondition(text: string): string {
  const ours = text.replace(/&&|\|\||[=!]==?|[<>]=?|[=!]/g, (mark) => ` ${OPERATORS[mark]} `);
  return `if ${ours.replace(/\s+/g, " ").trim()} then[…] else[…]`;
}

// prettier-ignore
const STRFTIME: Readonly<Record<string, string>> = {
  Y: "yyyy", y: "yy", m: "MM", "-m": "M", B: "MMMM", b: "MMM", d: "dd", "-d": "d", e: "d", A: "dddd", a: "ddd",
  H: "HH", "-H": "H", I: "hh", "-I": "h", l: "h", M: "mm", S: "ss", p: "tt",
};

/** A field that .NET lacks is left to the author. One letter alone would be a whole format, so it keeps its `%`. */
function fromStrftime(format: string): string {
  const pattern = format.replace(/%(-?.)|\p{L}+/gu, (text, field?: string) =>
    field ? (STRFTIME[field] ?? "…") : `'${text}'`,
  );
  return pattern.length > 1 ? pattern : `%${pattern}`;
}

/** Liquid's `slice` takes a length, so its numbers do not carry over. */
function asSteps(filters: string, open: string, close: string): string {
  return filters
    .replace(/\([^)]*$/, "(…)")
    .replace(
      /(?<=default|plus|minus|times)\((\p{L}[\w.]*)\)(?= *\||$)/gu,
      (_, path: string) => `(${open}${path}${close})`,
    )
    .replace(/\s*\|\s*/g, "|")
    .replace(/(?<=^|\|)(up|down)case\b/g, (_, way) => (way === "up" ? "upper" : "lower"))
    .replace(/(?<=^|\|)default\(/, "or(")
    .replace(/(?<=^|\|)slice\(.*?\)/g, "slice(…)")
    .replace(/^join\(/, "list(")
    .replace(/(?<=^|\|)(sort|where)\((["'])([\w.]+)\2/g, "$1($3")
    .replace(/(?<=^|\|)date\((["'])(.*%.*)\1\)/, (_, __, format: string) => fromStrftime(format));
}

type Spell = (found: RegExpExecArray, open: string, close: string) => string;

const NOTATIONS: readonly (readonly [shape: RegExp, ours: Spell, isSure: boolean])[] = [
  [/^!(?:--|\s)/, () => "// …", true],
  [/^(?:assign|set)\s+(\w+)\s*=/, ([, name]) => `let ${name} = …`, false],
  [/^#if\s+(.+)/, ([, test]) => asCondition(test!), true],
  [/^#unless\s+(.+)/, ([, test]) => asCondition(`not ${test}`), true],
  [/^\/(if|unless)$/, () => asCondition("a"), true],
  [/^#each\s+(\S+)|^\/each$/, ([, list = "items"]) => `${list}:list each[…]`, true],
  [
    /^(.+?)\s*(?:\?\?|\|\|)\s*(.+)/,
    ([, path, other], open, close) =>
      `${path}:or(${/^["'\d]/.test(other!) ? other : open + other + close})`,
    true,
  ],
  [
    /^([^|]+?)\s*\|\s*([a-z].*)/,
    ([, path, steps], open, close) => `${path}:${asSteps(steps!, open, close)}`,
    true,
  ],
  [/^(.+?)\s\?\s/, ([, test]) => asCondition(test!), true],
  [
    /^(?:if|else ?if|elsif|elif)\s+([^[]+)|^(?:end ?if|else)$/i,
    ([, test = "a"]) => asCondition(test.replace(/\sthen\b.*/i, "")),
    false,
  ],
  [
    /^([#^])(?!text$)(\p{L}[\w.]*)$/u,
    ([, mark, path]) => asCondition(mark === "^" ? `not ${path}` : path!),
    false,
  ],
  [/^for\s+(\w+)\s+(?:in|of)\s+(\S+)/, ([, item, list]) => `${list}:list each(${item})[…]`, false],
];

/** Liquid's filters that no step of ours equals. */
const LACKING: readonly (readonly [filter: RegExp, instead: string])[] = [
  [/\| *divided_by\b/, "write a:divide(2), which keeps the fraction that Liquid may drop"],
  [/\| *(at_least|at_most|abs)\b/, "choose with if, as in if a under 0 then[…] else[…]"],
  [
    /\| *(modulo|ceil|floor)\b/,
    "no step does that, so work it out in the data; round takes the nearest",
  ],
];

// A path that is meant is short, and searching a long one would be slow.
const LONGEST = 200;

/** A condition that stands where a path should, before `:if`. */
export function conditionSlip(
  node: PlaceholderNode,
  { open, close }: Delimiters,
): PathSlip | undefined {
  const { path } = node;
  return hasConditionAsPath(node)
    ? toSlip(path, open + asCondition(path.slice(0, LONGEST)) + close)
    : undefined;
}

function toSlip(path: string, ours: string, isSure: boolean = true): PathSlip {
  return {
    message: `${quote(path)} is read as one name; write ${ours}, or if the data has that name, put it in ["…"]`,
    ours,
    isSure,
  };
}

/** Liquid puts a filter's arguments after a colon. */
function withCalls(filters: string): string {
  return filters.replace(
    /: *((?:"[^"]*"|'[^']*'|[^|])*)/g,
    (_, args: string) => `(${args.trim()})`,
  );
}

/** Explains a piece of our own syntax that is read as a path, since something in it is not allowed. */
function misuseIn(
  path: string,
  tail: string | undefined,
  { open, close }: Delimiters,
): string | undefined {
  if (/^if\s/.test(path) && tail?.includes("then[")) {
    return "A condition tests fields as they are, so none in it can have a format; name the result with let first";
  }
  const [, name] = /^let\s+([^\s=]+)\s*=/.exec(path) ?? [];
  if (name) {
    return `${quote(path)} is read as one name; write ${open}let ${name} = a${close}, with no blank before let. Its value is a literal, or a path with no ${open}, and may have steps, but no block and no width`;
  }
  const [, key, argument] = /^(@[^(]+)\(\s*(\w+)\s*$/.exec(path) ?? [];
  return (
    key &&
    `Write ${key}(${argument}: "…") for text, or ${key}(${argument}: ${open}a${close}) for a field; for one with steps, name their result with let first`
  );
}

export function slipInPath(node: PlaceholderNode, delimiters: Delimiters): PathSlip | undefined {
  const { path, scope, format } = node;
  const { open, close } = delimiters;
  const ofCondition = conditionSlip(node, delimiters);
  if (
    ofCondition ||
    scope === "literal" ||
    path.length > LONGEST ||
    !/[\s#^/|?!]|^(endif|else)$|^@.*\(/.test(path) ||
    /\[["']/.test(path)
  ) {
    return ofCondition;
  }
  const tail = format && (format.length > LONGEST ? "…" : format);
  const written = tail && path.includes("|") ? withCalls(`${path}:${tail}`) : path;
  const message = misuseIn(path, tail, delimiters);
  if (message) return { message, ours: "…", isSure: false };
  for (const [shape, spell, isSure] of NOTATIONS) {
    const found = shape.exec(written);
    if (!found) continue;
    const start = node.name && !node.role ? `let ${node.name} = ` : "";
    const slip = toSlip(path, open + start + spell(found, open, close) + close, isSure);
    const [, instead] = LACKING.find(([filter]) => filter.test(written)) ?? [];
    return instead
      ? { ...slip, message: `${quote(path)} is read as one name; ${instead}`, ours: "…" }
      : slip;
  }
  return undefined;
}

/** The end of a message about a name that is not there, and that other engines give to the clock. */
export function clockMeantBy(path: string): string | undefined {
  const [, word] = /^\$?(today|now)$/i.exec(path) ?? [];
  return word && `; for the clock's, write $${word.toLowerCase()}`;
}
