import { isNumeric } from "../values/decimal";
import { invalidValue } from "../values/value-errors";

export const ESCAPE_NAMES = ["html", "url", "json", "csv", "shell"] as const;

export type EscapeName = (typeof ESCAPE_NAMES)[number];

export type Escape = EscapeName | ((text: string) => string);

// A parser would turn a bare carriage return into a line feed.
const ENTITIES: Readonly<Record<number, string>> = {
  38: "&amp;",
  60: "&lt;",
  62: "&gt;",
  34: "&quot;",
  39: "&#39;",
  13: "&#13;",
};
const LAST_SPECIAL = 62;

/** Most text has nothing to escape, and a scan is three times as quick as `replace` with a function. */
function html(text: string): string {
  let escaped = "";
  let done = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const entity = code > LAST_SPECIAL ? undefined : ENTITIES[code];
    if (entity === undefined) continue;
    escaped += text.slice(done, at) + entity;
    done = at + 1;
  }
  return done ? escaped + text.slice(done) : text;
}

// The marks that encodeURIComponent leaves would end a quoted attribute or a Markdown link.
function url(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")).replace(
    /[!'()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

function json(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

export function startsFormula(text: string): boolean {
  return /^[\t\r]|^\s*[=+\-@＝＋－＠]/.test(text);
}

function csv(text: string, value: unknown): string {
  // A format can write anything around a number, so the text is checked too. "+1555…" is a phone number.
  const isNumber = isNumeric(value) && `${value}`[0] !== "+" && /^ *[-+][^=@(|!]*$/.test(text);
  const cell = startsFormula(text) && !isNumber ? `'${text}` : text;
  return /[",;\t\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

function shell(text: string, value: unknown): string {
  if (text.includes("\0")) invalidValue("text without NUL for a shell", value);
  return `'${text.replaceAll("'", "'\\''")}'`;
}

const escapes = { html, url, json, csv, shell };

/** Makes a value's text safe for where it is going. `value` is what the text was made from. */
export function escapeValue(text: string, value: unknown, escape: Escape): string {
  return typeof escape === "string" ? escapes[escape](text, value) : String(escape(text));
}

/**
 * Escaped text with blanks or marks of ours around it, which must not undo the escape: they go
 * inside the quotes of a CSV cell, and are encoded in a URL.
 */
export function surround(
  before: string,
  text: string,
  after: string,
  escape: Escape | undefined,
): string {
  if (escape === "url") return url(before) + text + url(after);
  const isCsv = escape === "csv";
  const start = isCsv && text.startsWith('"') ? 1 : 0;
  // A lone quote, as in 5", closes no cell.
  const isClosed = isCsv && text.endsWith('"') && text.split('"').length % 2 === 1;
  const end = text.length - (isClosed ? 1 : 0);
  return text.slice(0, start) + before + text.slice(start, end) + after + text.slice(end);
}
