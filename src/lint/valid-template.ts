// The rule: `checkTemplate`, on each template that is written in the code.
import type { Rule } from "eslint";
import type { Node } from "estree";
import { attempt, FormatWithError } from "../base/errors";
import { findTemplateProblems } from "../check/check-template";
import { fullSettings } from "../options/defaults";
import { toSettings } from "../options/to-settings";
import type { Settings } from "../render/types";
import { oursAt, templateCallAt, type TemplateCall } from "./calls";
import { piecesOf, type Piece } from "./constants";
import { basesOf, optionsAt, type LintOptions, type RuleOptions } from "./options";
import { spanOf } from "./places";

/** Where the placeholder at `offset` ends; for any other place, its one character. */
function lastOffset(text: string, offset: number, { open, close }: Settings): number {
  const closer = text.startsWith(open, offset) ? text.indexOf(close, offset + open.length) : -1;
  return closer < 0 ? offset : closer + close.length - 1;
}

function create(context: Rule.RuleContext): Rule.RuleListener {
  const code = context.sourceCode;
  const { forAll, forMethod, byFunction } = basesOf(context.options[0] as RuleOptions | undefined);
  const calls: TemplateCall[] = [];
  const defaults: Node[] = [];
  // A constant may serve many calls.
  const reported = new Set<string>();

  function report(message: string, start: number, end: number): void {
    if (reported.has(start + message)) return;
    reported.add(start + message);
    const loc = { start: code.getLocFromIndex(start), end: code.getLocFromIndex(end) };
    context.report({ loc, messageId: "problem", data: { message } });
  }

  function check(pieces: readonly Piece[], own: LintOptions, given: readonly Node[]): void {
    let settings = toSettings(own, fullSettings);
    let { locale } = own;
    for (const node of given) {
      const options = optionsAt(node, code);
      const next = options && attempt(() => toSettings(options, settings));
      if (next instanceof FormatWithError) return report(next.message, ...node.range!);
      if (!next) return;
      settings = next;
      if ("locale" in options) locale = options.locale;
    }
    const text = pieces.map((piece) => piece.text).join("");
    const language = typeof locale === "string" ? locale : undefined;
    for (const { message, offset } of findTemplateProblems(text, settings, language)) {
      const [start, end] = spanOf(pieces, offset, code);
      const [, last] = spanOf(pieces, lastOffset(text, offset, settings), code);
      report(message, start, Math.max(end, last));
    }
  }

  return {
    CallExpression(node): void {
      const ours = oursAt(node.callee, code);
      const call = templateCallAt(node, ours, code, byFunction);
      if (call) calls.push(call);
      else if (ours?.name === "setDefaults") defaults.push(...node.arguments);
    },
    "Program:exit"(): void {
      for (const { template, options, isMethod, listedAs = "" } of calls) {
        const pieces = piecesOf(template, code);
        // Of several calls of `setDefaults`, the source does not tell which has run last.
        if (!pieces || (isMethod && defaults.length > 1)) continue;
        if (isMethod) check(pieces, forMethod, [...defaults, ...options]);
        else check(pieces, byFunction.get(listedAs) ?? forAll, options);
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
          functions: { type: "object", additionalProperties: { type: "object" } },
        },
      },
    ],
    messages: { problem: "{{message}}" },
  },
  create,
};
