import type { Syntax } from "./cursor";
import { requireText } from "./parse";

/** A template that parses to exactly this text. */
export function escapeText(text: string, { open, close }: Syntax): string {
  requireText(text);
  if (!text.includes(open) && !text.includes(close)) return text;
  // Where one delimiter holds the other, doubling can spell a delimiter that was not there.
  if (open !== close && (open.includes(close) || close.includes(open))) {
    const blank = close.startsWith(" ") ? "\t" : " ";
    const gap = open.startsWith('"') ? blank : "";
    return `${open}${gap}"${text.replaceAll("\\", "\\\\").replaceAll('"', '\\"')}"${close}`;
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
