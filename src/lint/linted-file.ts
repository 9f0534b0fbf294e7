// What the two rules share about one file, so that a user lists their functions once.
import type { SourceCode } from "eslint";
import type { CallExpression, Node } from "estree";
import { remember } from "../base/cache";
import {
  onlyReads,
  templateCallAt,
  type Listed,
  type ListedFunction,
  type TemplateCall,
} from "./calls";
import { variableIn, type Code } from "./code";

export class LintedFile {
  readonly code: Code;
  readonly listed = new Map<string, ListedFunction>();
  /** Whether `no-built-template` is on, and will report such a template itself. */
  reportsBuilt = false;

  constructor(source: SourceCode) {
    this.code = {
      text: source.text,
      variableOf: (node) => variableIn(source.getScope(node), node.name),
      parentOf: (node: Node & { parent?: Node }) => node.parent,
      onlyReads: (call) => onlyReads(call, this.code, this.listed),
    };
  }

  callAt(node: CallExpression): TemplateCall | undefined {
    return templateCallAt(node, this.code, this.listed);
  }
}

const files = new WeakMap<SourceCode, LintedFile>();

/** ESLint creates every rule before it walks the file, so each sees the functions of both. */
export function lintedFile(source: SourceCode, listed: Listed): LintedFile {
  const file = remember(files, source, () => new LintedFile(source));
  for (const [name, each] of listed) file.listed.set(name, each);
  return file;
}
