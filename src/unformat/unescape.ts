// The inverse of each escape. Undefined means that the escape could not have written this text.
import { escapeValue, startsFormula, type Escape, type EscapeName } from "../render/escapes";
import { refuse } from "./refuse";

export interface Unescape {
  readonly undo: (text: string) => string | undefined;
  /** Characters that escaped text never holds, as the inside of a regular-expression class. */
  readonly stops: string;
  /** For an escape under which the marks of `isolate` are not simply around the text. */
  readonly withoutMarks?: (text: string) => string;
}

const ENTITIES = /* @__PURE__ */ new Map([
  ["amp", "&"],
  ["lt", "<"],
  ["gt", ">"],
  ["quot", '"'],
  ["apos", "'"],
  ["nbsp", "\u00a0"],
]);

function html(text: string): string | undefined {
  let isSound = true;
  const plain = text.replace(
    /&(?:#(\d+|x[\da-f]+);|(\w+);)?/gi,
    (_, code?: string, name?: string) => {
      const point = Number(`0${code}`);
      const char = point <= 0x10ffff ? String.fromCodePoint(point) : ENTITIES.get(name ?? "");
      isSound &&= char !== undefined;
      return char ?? "";
    },
  );
  return isSound ? plain : undefined;
}

function unlessMalformed(decode: () => string): string | undefined {
  try {
    return decode();
  } catch {
    return undefined;
  }
}

function url(text: string): string | undefined {
  return unlessMalformed(() => decodeURIComponent(text));
}

function json(text: string): string | undefined {
  return unlessMalformed(() => JSON.parse(`"${text}"`) as string);
}

/** The text inside a pair of `mark`s, where the mark itself is spelt `inner`. */
function unquote(text: string, mark: string, inner: string): string | undefined {
  if (text.length < 2 || !text.startsWith(mark) || !text.endsWith(mark)) return undefined;
  const pieces = text.slice(1, -1).split(inner);
  return pieces.some((piece) => piece.includes(mark)) ? undefined : pieces.join(mark);
}

function csv(text: string): string | undefined {
  const cell = /[",;\t\r\n]/.test(text) ? unquote(text, '"', '""') : text;
  return cell?.startsWith("'") && startsFormula(cell.slice(1)) ? cell.slice(1) : cell;
}

function shell(text: string): string | undefined {
  return unquote(text, "'", "'\\''");
}

/** What such an escape replaced is gone, so its text is read as it stands. */
function lossy(name: EscapeName, stops: string): Unescape {
  return { undo: (text) => (escapeValue(text, text, name) === text ? text : undefined), stops };
}

const unescapes: Readonly<Record<EscapeName, Unescape>> = {
  html: { undo: html, stops: '<>"' },
  handlebars: { undo: html, stops: '<>"' },
  mustache: { undo: html, stops: '<>"' },
  url: {
    undo: url,
    stops: "\\s/?#&=",
    withoutMarks: (text) => text.replace(/^%E2%81%A8(.*)%E2%81%A9$/s, "$1"),
  },
  json: { undo: json, stops: "\\r\\n" },
  csv: {
    undo: csv,
    stops: "",
    withoutMarks: (text) => text.replace(/^"\u2068(.*)\u2069"$/s, '"$1"'),
  },
  shell: { undo: shell, stops: "" },
  line: /* @__PURE__ */ lossy("line", "\\p{Cc}\\u2028\\u2029"),
  filename: /* @__PURE__ */ lossy("filename", '\\p{Cc}/\\\\:*?"<>|'),
};

export function unescapeOf(escape: Escape): Unescape {
  return typeof escape === "string"
    ? unescapes[escape]
    : refuse("an escape function has no inverse");
}

/** Takes off the marks that `isolate` puts around text, and then undoes any escape. */
export function unisolating(inner: Unescape | undefined): Unescape {
  return {
    stops: inner?.stops ?? "",
    undo(text) {
      const core = /^\u2068(.*)\u2069$/s.exec(text)?.[1] ?? inner?.withoutMarks?.(text) ?? text;
      if (/[\u2068\u2069]/.test(core)) return undefined;
      return inner ? inner.undo(core) : core;
    },
  };
}
