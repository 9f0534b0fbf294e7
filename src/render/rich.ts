// A template's tags, found and marked among its parts.
import { BoundedCache } from "../cache";
import { TemplateSyntaxError } from "../errors";
import { checkLimit, withinNesting } from "../limits";
import type { Settings } from "../options/settings";
import type { Syntax } from "../syntax/cursor";
import type { Block, Node } from "../syntax/nodes";
import { parseTemplate } from "../syntax/parse";
import {
  describeUnbalanced,
  findUnbalanced,
  isTagNode,
  markTags,
  type TagNode,
} from "../syntax/tags";
import { tagNames, type TagPart, type Tags } from "./assemble";
import { adapterOf, toProgram, type Program } from "./compiled";
import type { Adapter, Field } from "./field";
import type { IncludingRun } from "./logic/include";
import { render } from "./render";
import { startRun, type Part, type Run } from "./run";

/** It gives its own text, so that a block around it is padded just as without tags. */
function writeTag({ node }: Field, _: unknown, run: Run): string {
  const part: TagPart = {
    type: "value",
    path: "",
    format: undefined,
    value: undefined,
    text: "",
    tag: (node as TagNode).tag,
  };
  run.parts!.push(part);
  return node.path;
}

export function toTaggedNodes(
  source: string,
  syntax: Syntax,
  isTag: (name: string) => boolean,
): Node[] {
  const nodes = withinNesting(() => markTags(parseTemplate(source, syntax), source, syntax, isTag));
  const unbalanced = findUnbalanced(nodes);
  if (!unbalanced) return nodes;
  throw new TemplateSyntaxError("unbalanced-tag", describeUnbalanced(unbalanced), {
    source,
    offset: unbalanced.start,
  });
}

function withTags({ source, syntax }: Program, names: readonly string[]): Program {
  const base = adapterOf(syntax);
  const tagging: Adapter = {
    ...base,
    adapt(field: Field, within: Block | undefined): void {
      if (isTagNode(field.node)) field.write = writeTag;
      else base?.adapt(field, within);
    },
  };
  const nodes = toTaggedNodes(source, syntax, (name) => names.includes(name));
  return toProgram(source, syntax, nodes, tagging);
}

const tagged = /* @__PURE__ */ new WeakMap<Program, BoundedCache<string, Program>>();

/** The parts of a template, with a mark for each of these tags. */
export function toTaggedParts(
  program: Program,
  data: unknown,
  settings: Settings,
  tags: Tags,
): Part[] {
  const names = tagNames(tags);
  const key = names.join();
  function rewrite(plain: Program): Program {
    const known = tagged.get(plain) ?? new BoundedCache<string, Program>(8);
    tagged.set(plain, known);
    return known.get(key) ?? known.keep(key, withTags(plain, names));
  }
  const parts: Part[] = [];
  const rewritten = rewrite(program);
  const run: IncludingRun = startRun(rewritten, data, settings, parts);
  run.rewrite = rewrite;
  checkLimit(settings.limits, "output", render(rewritten, run).length);
  return parts;
}
