// Finds delimiters that an East Asian keyboard has made full-width. This also runs on text that does not parse.
import type { ParseRules } from "../parse/states/cursor";
import { diagnose, type Diagnostic } from "./diagnostic";

export function* checkFullWidth(
  source: string,
  { open, close }: ParseRules,
): Generator<Diagnostic> {
  const either = (delimiter: string): string =>
    [...delimiter]
      .map((char) => {
        const code = char.codePointAt(0)!;
        return `[\\u{${code.toString(16)}}${code < 127 ? `\\u{${(code + 0xfee0).toString(16)}}` : ""}]`;
      })
      .join("");
  if (!/[！-～]/.test(source)) return;
  const shape = new RegExp(
    `${either(open)}[\\p{L}\\p{N}_. ]{1,60}(?:[,:：].{0,40}?)?${either(close)}`,
    "gu",
  );
  for (const { 0: found, index: offset } of source.matchAll(shape)) {
    if (found.startsWith(open) && found.endsWith(close)) continue;
    const suggestion = open + found.slice(open.length, -close.length).replace("：", ":") + close;
    yield diagnose("full-width", { open, close, offset, end: offset + found.length, suggestion });
  }
}
