import { CONTROL_RUN, encodeHtml, encodeUrl } from "../formats/encodings";
import { isNumeric } from "../values/decimal";
import { invalidValue } from "../values/value-errors";

export type EscapeName =
  "html" | "url" | "json" | "csv" | "shell" | "line" | "filename" | "handlebars" | "mustache";

export type Escape = EscapeName | ((text: string) => string);

function json(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

export function startsFormula(text: string): boolean {
  return /^[\t\r]|^\s*[=+\-@＝＋－＠]/.test(text);
}

function csv(text: string, value: unknown): string {
  // A format can write anything around a number, so the text is checked too. "+1555…" is a phone number.
  const isNumber = isNumeric(value) && `${value}`[0] !== "+" && /^ *[-+][^=@(|!]*$/.test(text);
  // A sum or a default makes its number from a value that is none.
  const isAmount =
    (typeof value !== "string" || !startsFormula(value.trim())) &&
    /^ *-\p{Sc}?\d[\d.,\p{Zs}]*[\p{Sc}%]?$/u.test(text);
  const cell = startsFormula(text) && !isNumber && !isAmount ? `'${text}` : text;
  return /[",;\t\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

function shell(text: string, value: unknown): string {
  if (text.includes("\0")) invalidValue("text without NUL for a shell", value);
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function line(text: string): string {
  return text.replace(CONTROL_RUN, " ");
}

function filename(text: string): string {
  return /^\.+$/.test(text) ? "_" : text.replace(/[\p{Cc}/\\:*?"<>|]/gu, "_");
}

/** A template that was converted may count on what its old engine escaped beyond HTML's five. */
function handlebars(text: string): string {
  return encodeHtml(text).replaceAll("`", "&#x60;").replaceAll("=", "&#x3D;");
}

function mustache(text: string): string {
  return handlebars(text).replaceAll("/", "&#x2F;");
}

const escapes: Readonly<Record<EscapeName, (text: string, value: unknown) => string>> = {
  html: encodeHtml,
  url: encodeUrl,
  json,
  csv,
  shell,
  line,
  filename,
  handlebars,
  mustache,
};

export const ESCAPE_NAMES = /* @__PURE__ */ Object.keys(escapes) as EscapeName[];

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
  if (escape === "url") return encodeUrl(before) + text + encodeUrl(after);
  const isCsv = escape === "csv";
  const start = isCsv && text.startsWith('"') ? 1 : 0;
  // A lone quote, as in 5", closes no cell.
  const isClosed = isCsv && text.endsWith('"') && text.split('"').length % 2 === 1;
  const end = text.length - (isClosed ? 1 : 0);
  return text.slice(0, start) + before + text.slice(start, end) + after + text.slice(end);
}

/** For the option `isolate`, which is only for a value that is text. */
export function isolated(text: string, value: unknown, escape: Escape | undefined): string {
  return text && typeof value === "string" ? surround("\u2068", text, "\u2069", escape) : text;
}
