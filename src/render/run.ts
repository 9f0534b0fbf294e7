// The state of one call, and the parts that it collects.
import type { FormatWithError } from "../errors";
import type { FormatRun } from "../formats/context";
import type { Settings } from "../options/settings";
import { createScope, resolve, type Lookup, type Resolver, type Scope } from "../resolve/resolve";
import type { OpenList } from "./list-cost";

export interface TextPart {
  type: "text";
  text: string;
}

export interface ValuePart {
  type: "value";
  path: string;
  format: string | undefined;
  /** As found in the data. */
  value: unknown;
  /** Formatted, aligned and escaped; empty for an object with no text form. */
  text: string;
}

export type Part = TextPart | ValuePart;

/** Stands before the part of a value with no text form, which rich text passes through. */
export const NO_TEXT_MARK: TextPart = { type: "text", text: "" };

export interface Run extends FormatRun {
  readonly settings: Settings;
  readonly source: string;
  readonly scope: Scope;
  readonly resolve: Resolver;
  /** Collected beside the text, by the same code, when `toParts` is the caller. */
  readonly parts: Part[] | undefined;
  /** Whether nothing stands between a string and the output: no hook, escape, isolation or parts. */
  readonly isDirect: boolean;
  /** The innermost list being written. */
  list: OpenList | undefined;
  /** Characters that escaping has added; alignment does not count them. */
  growth: number;
  /** The error on its way out, which already has its position. */
  failure: FormatWithError | undefined;
}

export function startRun(
  { source, fields }: { source: string; fields: readonly Lookup[] },
  data: unknown,
  settings: Settings,
  parts?: Part[],
): Run {
  return {
    settings,
    source,
    scope: createScope(data, settings),
    resolve: settings.resolverFor?.(fields, settings) ?? resolve,
    parts,
    isDirect: !parts && !settings.escape && !settings.customFormat && !settings.isolate,
    hasHandler: typeof data === "function",
    steps: 0,
    characters: 0,
    list: undefined,
    growth: 0,
    failure: undefined,
  };
}

export function emitText(run: Run, text: string): string {
  run.parts?.push({ type: "text", text });
  return text;
}

/** Holds a place among the parts for text that depends on what follows it. */
export function reserveText(run: Run): TextPart {
  const part: TextPart = { type: "text", text: "" };
  run.parts?.push(part);
  return part;
}

/** Joins neighbouring text and drops empty text. */
export function tidyParts(parts: readonly Part[]): Part[] {
  const tidy: Part[] = [];
  for (const part of parts) {
    const last = tidy.at(-1);
    if (part.type === "text" && last?.type === "text") last.text += part.text;
    else if (part.type === "value" || part.text) tidy.push(part);
  }
  return tidy;
}
