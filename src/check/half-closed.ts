// `{{name}`, where the parser reads on past the lone brace, and so blames something later.
import { attempt, FormatWithError } from "../errors";
import { parseTemplate } from "../parse/parse";
import type { Settings } from "../render/types";
import type { Finding } from "./problem";

const LONGEST = 200;

/** The first placeholder that ends in half of its closer. */
function findHalfClosed(
  source: string,
  { open, close }: Settings,
): [start: number, end: number] | undefined {
  for (
    let start = source.indexOf(open);
    start >= 0;
    start = source.indexOf(open, start + open.length)
  ) {
    const from = start + open.length;
    const [inside = ""] = source.slice(from, from + LONGEST).split(/["'[\r\n]/, 1);
    const half = inside.indexOf(close[0]!);
    const isHalf = half > 0 && !source.startsWith(close, from + half);
    if (isHalf && !/^\s*\/\//.test(inside) && !inside.slice(0, half).includes(open[0]!)) {
      return [start, from + half + 1];
    }
  }
  return undefined;
}

/** The fault to report in place of `error`, where closing that placeholder would take the parser further. */
export function halfClosedIn(
  source: string,
  error: FormatWithError,
  settings: Settings,
): Finding | undefined {
  const { open, close, syntax } = settings;
  const found =
    !syntax && close.length > 1 && error.offset !== undefined && findHalfClosed(source, settings);
  if (!found) return undefined;
  const [offset, half] = found;
  // `]` is `}` without Shift, so one that closes nothing was meant as a part of the closer.
  const before = source.slice(0, offset);
  const isStray = close === "}}" && before.split("[").length <= before.split("]").length;
  const end = isStray && source[half] === "]" ? half + 1 : half;
  const inside = source.slice(offset, half - 1);
  const suggestion = (isStray ? inside.replace(/\]$/, "") : inside) + close;
  const after = attempt(() =>
    parseTemplate(source.slice(0, offset) + suggestion + source.slice(end), settings),
  );
  const isBetter =
    !(after instanceof FormatWithError) ||
    (after.offset ?? 0) > Math.max(error.offset + close.length, end);
  const message = `Unclosed ${open}: end it with ${close}`;
  return isBetter ? { code: "syntax", message, offset, end, suggestion } : undefined;
}
