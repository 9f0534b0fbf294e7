// The rule against a template that has a value built into it.
import type { Rule } from "eslint";
import type { Node } from "estree";
import { valueBuiltInto } from "./built";
import type { TemplateCall } from "./calls";
import type { Code } from "./code";
import { originOf } from "./constants";
import { lintedFile } from "./linted-file";
import { basesOf, FUNCTIONS_SCHEMA, type RuleOptions } from "./options";

/** The method of a formatter from elsewhere takes its template first, and then the data. */
function templateOf({ template, isMethod, node }: TemplateCall, code: Code): Node {
  const [first, second] = node.arguments;
  const isFormatter =
    isMethod &&
    /^(Identifier|MemberExpression)$/.test(originOf(template, code).type) &&
    !valueBuiltInto(template, code);
  return isFormatter && second ? first! : template;
}

function create(context: Rule.RuleContext): Rule.RuleListener {
  const { byFunction } = basesOf(context.options[0] as RuleOptions | undefined);
  const file = lintedFile(context.sourceCode, byFunction);
  file.reportsBuilt = true;
  // A constant may serve many calls.
  const reported = new Set<Node>();
  return {
    CallExpression(node): void {
      const call = file.callAt(node);
      const value = call && valueBuiltInto(templateOf(call, file.code), file.code, call.isQuery);
      if (!value || reported.has(value)) return;
      reported.add(value);
      context.report({ node: value, messageId: call.isQuery ? "inQuery" : "built" });
    },
  };
}

export const noBuiltTemplate: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report a value that is joined or interpolated into a template" },
    schema: [
      { type: "object", properties: { functions: FUNCTIONS_SCHEMA }, additionalProperties: false },
    ],
    messages: {
      built:
        "This value becomes part of the template, so its text could read any of the data; write a placeholder, and pass the value in the data",
      inQuery:
        "This value becomes part of the SQL; write a placeholder, and pass the value in the data. To choose a column or an order, write a select",
    },
  },
  create,
};
