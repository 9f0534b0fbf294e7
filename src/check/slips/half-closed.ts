// Finds a placeholder that lacks a brace, as in `{{name}`. The parser reads on past it, and so blames something later.
import { attempt, FormatWithError } from "../../base/errors";
import { parseTemplate } from "../../parse/parse";
import type { Settings } from "../../render/types";
import { diagnose, type Diagnostic } from "../diagnostic";

const LONGEST = 200;

type Unclosed = Diagnostic & { offset: number; end: number; suggestion: string };

/** Where the placeholder that opens at `start` ends in half of its closer, if it does. */
export function halfEndOf(
  source: string,
  start: number,
  { open, close }: Settings,
): number | undefined {
  const from = start + open.length;
  const [inside = ""] = source.slice(from, from + LONGEST).split(/["'[\r\n]/, 1);
  const half = inside.indexOf(close[0]!);
  const isHalf = half > 0 && !source.startsWith(close, from + half);
  return isHalf && !/^\s*\/\//.test(inside) && !inside.slice(0, half).includes(open[0]!)
    ? from + half + 1
    : undefined;
}

/** `]` is `}` without Shift, so one that closes nothing was meant as a part of the closer. */
function isStrayBracket(source: string, at: number, close: string): boolean {
  if (close !== "}}" || source[at] !== "]") return false;
  const before = source.slice(0, at);
  return before.split("[").length <= before.split("]").length;
}

/** After half a closer, takes in what was meant as the other half: a bracket, or a brace after a space. */
export function endOfHalfCloser(source: string, half: number, close: string): number {
  if (isStrayBracket(source, half, close)) return half + 1;
  const isSpaced = source.startsWith(` ${close.slice(1)}`, half);
  return isSpaced && !source.startsWith(close, half + 1) ? half + close.length : half;
}

export function toUnclosed(
  source: string,
  offset: number,
  half: number,
  { open, close }: Settings,
): Unclosed {
  const end = endOfHalfCloser(source, half, close);
  const suggestion =
    source.slice(offset, isStrayBracket(source, half - 2, close) ? half - 2 : half - 1) + close;
  return { ...diagnose("half-closed", { open, close }), offset, end, suggestion };
}

/** The first placeholder that ends in half of its closer. */
function findHalfClosed(source: string, settings: Settings): Unclosed | undefined {
  const next = (from: number): number => source.indexOf(settings.open, from);
  for (let start = next(0); start >= 0; start = next(start + settings.open.length)) {
    const half = halfEndOf(source, start, settings);
    if (half) return toUnclosed(source, start, half, settings);
  }
  return undefined;
}

/** The diagnostic to report in place of `error`, where closing that placeholder would take the parser further. */
export function halfClosedIn(
  source: string,
  error: FormatWithError,
  settings: Settings,
): Diagnostic | undefined {
  const { close, syntax } = settings;
  const found =
    !syntax && close.length > 1 && error.offset !== undefined && findHalfClosed(source, settings);
  if (!found) return undefined;
  const { offset, end, suggestion } = found;
  const after = attempt(() =>
    parseTemplate(source.slice(0, offset) + suggestion + source.slice(end), settings),
  );
  const isBetter =
    !(after instanceof FormatWithError) ||
    (after.offset ?? 0) > Math.max(error.offset + close.length, end);
  return isBetter ? found : undefined;
}
