// Why the rule could not read a call's template, for the option `reportUnchecked`.
import type { Node } from "estree";
import { valueBuiltInto } from "./built";
import type { TemplateCall } from "./calls";
import { definitionOf, nameOf, textOf, type Code } from "./code";
import { originOf, piecesOf } from "./constants";
import type { LintedFile } from "./linted-file";

/** The name by which a function is called, as far as its own declaration tells. */
function functionName(node: Node, code: Code): string | undefined {
  if (node.type === "FunctionDeclaration") return node.id?.name;
  const parent = code.parentOf(node)!;
  if (parent.type === "Property") return nameOf(parent);
  const name = parent.type === "VariableDeclarator" ? parent.id : "key" in parent && parent.key;
  return name && name.type === "Identifier" ? name.name : undefined;
}

/** A listed function hands its template on, and that is checked where the function is called. */
function isHandedOn(template: Node, { code, listed }: LintedFile): boolean {
  const definition = template.type === "Identifier" ? definitionOf(template, code) : undefined;
  const name = definition?.type === "Parameter" && functionName(definition.node, code);
  return [...listed.keys()].some((each) => each.split(".").at(-1) === name);
}

/** Undefined where the call needs no report. */
export function whyUnread(
  { node, isMethod, isQuery }: TemplateCall,
  given: Node,
  file: LintedFile,
): string | undefined {
  const { code } = file;
  const template = originOf(given, code);
  if (
    isHandedOn(template, file) ||
    (file.reportsBuilt && valueBuiltInto(template, code, isQuery))
  ) {
    return undefined;
  }
  const [first] = node.arguments;
  if (isMethod && first && piecesOf(first, code)) {
    return `This template is not checked; list ${JSON.stringify(textOf(node.callee, code))}, with its options, under the rule's option functions`;
  }
  // A method on an import or on a property is as likely that of a compiled template.
  const isImport =
    template.type === "Identifier" && definitionOf(template, code)?.type === "ImportBinding";
  if (isMethod && (isImport || template.type === "MemberExpression")) return undefined;
  return "This template is not checked, since it is no constant of this file; write it whole, with an if or a select for its choices, list the function that passes it under the rule's option functions, or give it to checkTemplate when it runs";
}

export const UNREAD_OPTIONS =
  "The template is not checked, since these options are not known here or may change; write them in the call, or in a const that nothing changes";
