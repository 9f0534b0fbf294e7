// What each dialect of SQL takes for quotes and comments, where a marker would be plain text.

/** `$` numbers the markers, as in `$1`. */
export type Marker = "$" | "?";

export interface Dialect {
  readonly name: string;
  readonly marker: Marker;
  /** Finds the next quote or comment, which is its first group, or else a name to skip. One that is not closed runs to the end. */
  readonly tokens: RegExp;
  readonly nestsComments?: true;
}

const NAME = "[A-Za-z_\\x80-\\uffff][\\w$\\x80-\\uffff]*";
const DOLLAR_QUOTED = "\\$((?!\\d)[\\w\\x80-\\uffff]*)\\$[^]*?(?:\\$\\2\\$|$)";
const BLOCK_COMMENT = "/\\*[^]*?(?:\\*/|$)";

/** A doubled quote reads as two texts that touch, which hide the same. */
function quoted(mark: string): string {
  return `${mark}[^${mark}]*${mark}?`;
}

function withBackslashes(mark: string): string {
  return `${mark}[^${mark}\\\\]*(?:(?:\\\\[^]?|${mark}${mark})[^${mark}\\\\]*)*${mark}?`;
}

function tokensOf(...hidden: string[]): RegExp {
  return new RegExp(`(${hidden.join("|")})|${NAME}`, "g");
}

function postgres(name: string, text: string): Dialect {
  const escaped = `[Ee]${withBackslashes("'")}`;
  const tokens = tokensOf(DOLLAR_QUOTED, escaped, text, quoted('"'), "--[^\\r\\n]*", "/\\*");
  return { name, marker: "$", tokens, nestsComments: true };
}

function mysql(name: string, ...texts: string[]): Dialect {
  const comment = "(?:#|--(?=[\\0- ]|$))[^\\n]*";
  return { name, marker: "?", tokens: tokensOf(...texts, quoted("`"), comment, BLOCK_COMMENT) };
}

/** Under PostgreSQL's markers, a bracket that touches a name is an array's, as in `array[$1]` and `tags[$1]`. */
function sqlite(marker: Marker): Dialect {
  const bracketed = `${marker === "$" ? '(?<![\\w")[\\]])' : ""}\\[[^\\]]*\\]?`;
  const tokens = tokensOf(...["'", '"', "`"].map(quoted), bracketed, "--[^\\n]*", BLOCK_COMMENT);
  return { name: "SQLite", marker: "?", tokens };
}

/** The usual settings come first, so that an error names those where it can. */
export function dialectsFor(marker: Marker): Dialect[] {
  return [
    postgres("PostgreSQL", quoted("'")),
    mysql("MySQL", withBackslashes("'"), withBackslashes('"')),
    sqlite(marker),
    postgres("PostgreSQL without standard_conforming_strings", withBackslashes("'")),
    mysql("MySQL under ANSI_QUOTES", withBackslashes("'"), quoted('"')),
    mysql("MySQL under NO_BACKSLASH_ESCAPES", quoted("'"), quoted('"')),
  ];
}

export type Range = readonly [start: number, end: number];

function endOfNestedComment(sql: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 0, mark = marks.exec(sql); mark; mark = marks.exec(sql)) {
    if (!(depth += mark[0] === "/*" ? 1 : -1)) return marks.lastIndex;
  }
  return sql.length;
}

/** The quotes and comments of a text, in order. */
export function hiddenIn(sql: string, { tokens, nestsComments }: Dialect): Range[] {
  const ranges: Range[] = [];
  tokens.lastIndex = 0;
  for (let token = tokens.exec(sql); token; token = tokens.exec(sql)) {
    if (token[1] === "/*" && nestsComments) tokens.lastIndex = endOfNestedComment(sql, token.index);
    if (token[1]) ranges.push([token.index, tokens.lastIndex]);
  }
  return ranges;
}

/** Undefined where none of these ranges, which are in order, holds the offset. */
export function rangeAround(offset: number, ranges: readonly Range[]): Range | undefined {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (ranges[middle]![1] <= offset) low = middle + 1;
    else high = middle;
  }
  const range = ranges[low];
  return range && range[0] <= offset ? range : undefined;
}
