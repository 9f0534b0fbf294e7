// The row of our own syntax: its values, its includes, and its comments that are also paths.
import { invalidFormat } from "../formats/context";
import { IS_SHELL_DEFAULT, shellDefaultIn } from "../formats/slips";
import { includedKey, isCommentPath, type Node } from "../parse/nodes";
import { asNumber } from "../values/read-value";
import { writeAsWritten, writeFound } from "./missing";
import type { BindRules, Field, Run, SyntaxRow, Writing } from "./types";
import { bindValue } from "./write-value";

/** A shell reads `${PORT:-8080}` as a default. Text prints as it would there, so only a number is refused. */
function unlessShellDefault(format: string, rules: BindRules, usual: Writing): Writing {
  const slip = shellDefaultIn(format, rules);
  if (!slip || rules.hasCustomFormat) return usual;
  const { isSure } = slip;
  const reason = rules.rows.guesses?.describeShellDefault(format) ?? IS_SHELL_DEFAULT;
  function write(value: unknown, run: Run, field: Field): string {
    const isRefused = run.settings.strict || (isSure && asNumber(value) !== undefined);
    return isRefused ? invalidFormat(format, reason) : usual.write(value, run, field);
  }
  return { write, takesMissing: usual.takesMissing };
}

/** A comment such as `<//a>` is also a path, and data that has such a key wins. */
export function withCommentPaths(nodes: readonly Node[]): readonly Node[] {
  const pathOf = (node: Node): Node | undefined => (node.type === "text" ? node.asPath : undefined);
  return nodes.some(pathOf) ? nodes.map((node) => pathOf(node) ?? node) : nodes;
}

/** Under `keep`, a comment whose key the data lacks may be another program's, as a link is. */
function asComment(usual: Writing): Writing {
  function write(value: unknown, run: Run, field: Field): string {
    if (value !== undefined) return writeFound(field, usual, value, run);
    return run.settings.onMissing === "keep" ? writeAsWritten(field.node, run) : "";
  }
  return { write, takesMissing: true };
}

export const OWN_SYNTAX: SyntaxRow = {
  bindings: {
    value: (site) => unlessShellDefault(site.format.chain.text, site.binder.rules, bindValue(site)),
  },
  wrap(site, usual) {
    const { node, binder } = site;
    if (isCommentPath(node)) return asComment(usual);
    return includedKey(node) === undefined
      ? usual
      : (binder.rules.rows.bindInclude?.(site, usual) ?? usual);
  },
};
