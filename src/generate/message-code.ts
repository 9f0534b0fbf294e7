// A message as one JavaScript function.
import { placeholdersIn, type Node } from "../parse/nodes";
import { isTagNode } from "../parse/tags";
import type { AddedTags, Settings } from "../render/types";
import { BodyWriter } from "./body-writer";
import { literal, type ModuleWriter, type Target } from "./module-writer";

export interface Source {
  readonly key: string;
  /** The tag of its plural rules. */
  readonly language: string;
  readonly text: string;
  readonly nodes: readonly Node[];
  readonly rules: Settings;
  readonly addedTags?: AddedTags | undefined;
}

/**
 * Declares the function, and gives its name. `nodes` have their tags marked, and `usual` names the
 * call that has no options. `prelude` is a statement to run first.
 */
export function messageCode(
  source: Source,
  usual: string,
  target: Target,
  prelude: string = "",
): string {
  const { writer } = target;
  const body = new BodyWriter(target, source.rules, source.language);
  const text = body.sequence(source.nodes);
  const placeholders = placeholdersIn(source.nodes);
  const name = writer.newName("message");
  const { addedTags } = source;
  if (!placeholders.length && !addedTags) {
    const result = writer.call("constant", usual, "options", text);
    writer.lines.push(`function ${name}(data, options) {${prelude}\n  return ${result};\n}`);
    return name;
  }
  const finish = placeholders.some(isTagNode) ? "finishTagged" : "finish";
  const guard = addedTags
    ? `\n    ${writer.call("requireAddedTags", literal(addedTags), "call.tags")};`
    : "";
  writer.lines.push(`function ${name}(data, options) {${prelude}
  const call = options ? ${writer.call("withCallOptions", usual, "options")} : ${usual};
  let ${["text", ...body.variables].join(", ")};
  try {${guard}
    text = ${text};
  } catch (error) {
    ${writer.call("failIn", writer.varying(source.key), "error")};
  }
  return options ? ${writer.call(finish, "call", "text")} : text;
}`);
  return name;
}

/** An expression for the `Tree` of a message or a call that is left to the engine's loop. `rules` names its delimiters and syntax. */
export function treeCode(
  { text, nodes, addedTags }: Pick<Source, "text" | "nodes" | "addedTags">,
  rules: string,
  writer: ModuleWriter,
): string {
  const added = addedTags ? `, addedTags: ${literal(addedTags)}` : "";
  // As an object literal, a key named __proto__ would be lost.
  return `{ source: ${writer.varying(text)}, rules: ${rules}, nodes: JSON.parse(${writer.varying(JSON.stringify(nodes))})${added} }`;
}
