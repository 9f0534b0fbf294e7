import { invalidOption } from "../base/errors";
import { requireText } from "./parse";
import type { ParseRules } from "./states/cursor";

/** A template that parses to exactly this text. */
export function escapeText(
  text: string,
  { open, close: closer, doublesCloser, syntax }: ParseRules,
): string {
  requireText(text);
  if (syntax) invalidOption("syntax", "left out here, since only our own syntax can be escaped");
  const close = doublesCloser ? closer : open;
  if (!text.includes(open) && !text.includes(close)) return text;
  // Where one delimiter holds the other, doubling can spell a delimiter that was not there.
  if (open !== closer && (open.includes(closer) || closer.includes(open))) {
    const blank = closer.startsWith(" ") ? "\t" : " ";
    const gap = open.startsWith('"') ? blank : "";
    return `${open}${gap}"${text.replaceAll("\\", "\\\\").replaceAll('"', '\\"')}"${closer}`;
  }
  let template = "";
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    const delimiter = text.startsWith(open, at) ? open : close;
    if (!text.startsWith(delimiter, at)) continue;
    template += text.slice(from, at) + delimiter;
    from = at;
    at += delimiter.length - 1;
  }
  return template + text.slice(from);
}
