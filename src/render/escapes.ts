import type { Options } from "../options/options";
import { isNumeric } from "../values/decimal";
import { invalidValue } from "../values/value-errors";

// A parser would turn a bare carriage return into a line feed.
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "amp",
  "<": "lt",
  ">": "gt",
  '"': "quot",
  "'": "#39",
  "\r": "#13",
};

function html(text: string): string {
  return text.replace(/[&<>"'\r]/g, (char) => `&${ENTITIES[char]};`);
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
export function escapeValue(
  text: string,
  value: unknown,
  escape: NonNullable<Options["escape"]>,
): string {
  return typeof escape === "string" ? escapes[escape](text, value) : String(escape(text));
}
