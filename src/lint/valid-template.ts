// The rule: `checkTemplate`, on each template that is written in the code.
import type { Rule } from "eslint";
import type { Node } from "estree";
import { attempt, FormatWithError } from "../base/errors";
import { factsOf } from "../base/facts";
import { findTemplateProblems } from "../check/check-template";
import { fullSettings } from "../options/defaults";
import { toSettings } from "../options/to-settings";
import { findQueryError } from "../query/check-query";
import type { Marker } from "../query/dialects";
import { markerOf, requireQuerySettings } from "../query/to-query";
import type { Settings } from "../render/types";
import { oursAt, type TemplateCall } from "./calls";
import { choicesOf, piecesOf, type Piece } from "./constants";
import { lintedFile } from "./linted-file";
import {
  basesOf,
  FUNCTIONS_SCHEMA,
  optionsAt,
  type LintOptions,
  type RuleOptions,
} from "./options";
import { spanOf } from "./places";
import { UNREAD_OPTIONS, whyUnread } from "./unchecked";

/** What a call's options come to. Only a query has a marker. */
interface Reading {
  readonly settings: Settings;
  readonly locale?: unknown;
  readonly marker?: Marker | undefined;
}

function withOptions(under: Reading, options: LintOptions): Reading {
  const { marker = under.marker, ...others } = options;
  const locale = "locale" in options ? options.locale : under.locale;
  if (!under.marker) return { settings: toSettings(options, under.settings), locale };
  const settings = toSettings(others, under.settings);
  requireQuerySettings(settings);
  return { settings, locale, marker: markerOf(marker) };
}

function problemsIn(
  text: string,
  { settings, locale, marker }: Reading,
): { message: string; offset: number }[] {
  const problems = findTemplateProblems(
    text,
    settings,
    typeof locale === "string" ? locale : undefined,
  );
  if (!marker) return problems;
  // SQL has its own use for `%s` and its like.
  const own = problems.filter(({ code }) => code !== "foreign-syntax");
  const error = own.some(({ code }) => code === "syntax")
    ? undefined
    : findQueryError(text, settings, marker);
  return error ? [...own, { message: factsOf(error).reason!, offset: error.offset ?? 0 }] : own;
}

/** Where the placeholder at `offset` ends; for any other place, its one character. */
function lastOffset(text: string, offset: number, { open, close }: Settings): number {
  const closer = text.startsWith(open, offset) ? text.indexOf(close, offset + open.length) : -1;
  return closer < 0 ? offset : closer + close.length - 1;
}

function create(context: Rule.RuleContext): Rule.RuleListener {
  const source = context.sourceCode;
  const bases = basesOf(context.options[0] as RuleOptions | undefined);
  const file = lintedFile(source, bases.byFunction);
  const { code } = file;
  const calls: TemplateCall[] = [];
  const defaults: Node[] = [];
  // A constant may serve many calls.
  const reported = new Set<string>();

  function report(
    message: string,
    start: number,
    end: number,
    messageId: string = "problem",
  ): void {
    if (reported.has(start + message)) return;
    reported.add(start + message);
    const loc = { start: source.getLocFromIndex(start), end: source.getLocFromIndex(end) };
    context.report({ loc, messageId, data: { message } });
  }

  function reportUnchecked(message: string | undefined, { range }: Node): undefined {
    if (message && bases.reportUnchecked) report(message, ...range!, "unchecked");
  }

  /** Undefined where the options are wrong, or cannot be known. */
  function readOptions({
    isQuery,
    options,
    isMethod,
    listedAs = "",
  }: TemplateCall): Reading | undefined {
    // Of several calls of `setDefaults`, the source does not tell which has run last.
    if (isMethod && defaults[1]) return reportUnchecked(UNREAD_OPTIONS, defaults[1]);
    const own = isMethod
      ? bases.forMethod
      : (bases.byFunction.get(listedAs)?.options ?? bases.forAll);
    let reading = withOptions({ settings: fullSettings, marker: isQuery ? "$" : undefined }, own);
    for (const node of isMethod ? [...defaults, ...options] : options) {
      const given = optionsAt(node, code);
      if (!given) return reportUnchecked(UNREAD_OPTIONS, node);
      const next = attempt(() => withOptions(reading, given));
      if (next instanceof FormatWithError) return void report(next.message, ...node.range!);
      reading = next;
    }
    return reading;
  }

  function check(pieces: readonly Piece[], reading: Reading): void {
    const text = pieces.map((piece) => piece.text).join("");
    for (const { message, offset } of problemsIn(text, reading)) {
      const [start, end] = spanOf(pieces, offset, code.text);
      const [, last] = spanOf(pieces, lastOffset(text, offset, reading.settings), code.text);
      report(message, start, Math.max(end, last));
    }
  }

  return {
    CallExpression(node): void {
      const call = file.callAt(node);
      if (call) calls.push(call);
      else if (oursAt(node.callee, code)?.name === "setDefaults") defaults.push(...node.arguments);
    },
    "Program:exit"(): void {
      for (const call of calls) {
        for (const template of choicesOf(call.template, code)) {
          const pieces = piecesOf(template, code);
          const reading = pieces && readOptions(call);
          if (reading) check(pieces, reading);
          if (!pieces) reportUnchecked(whyUnread(call, template, file), template);
        }
      }
    },
  };
}

export const validTemplate: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: {
      description: "Report the mistakes in templates that are written in the code",
      recommended: true,
    },
    // `toSettings` judges the other members, and names a misspelt one.
    schema: [
      {
        type: "object",
        properties: {
          defaults: { type: "object" },
          functions: FUNCTIONS_SCHEMA,
          reportUnchecked: { type: "boolean" },
        },
      },
    ],
    messages: { problem: "{{message}}", unchecked: "{{message}}" },
  },
  create,
};
