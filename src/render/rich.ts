// A template's tags, found and marked among its parts.
import { BoundedCache } from "../cache";
import { TemplateSyntaxError } from "../errors";
import { checkLimit, withinNesting } from "../limits";
import type { Settings } from "../options/settings";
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
import { adapterOf, type Program } from "./compiled";
import type { Adapter, Field } from "./field";
import type { IncludingRun } from "./logic/include";
import { toSequence } from "./program";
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

function withTags(
  { source, syntax }: Program,
  plain: readonly Node[],
  names: readonly string[],
): Program {
  const nodes = markTags(plain, source, syntax, (name) => names.includes(name));
  const unbalanced = findUnbalanced(nodes);
  if (unbalanced) {
    throw new TemplateSyntaxError("unbalanced-tag", describeUnbalanced(unbalanced), {
      source,
      offset: unbalanced.start,
    });
  }
  const base = adapterOf(syntax);
  const tagging: Adapter = {
    ...base,
    adapt(field: Field, within: Block | undefined): void {
      if (isTagNode(field.node)) field.write = writeTag;
      else base?.adapt(field, within);
    },
  };
  return { ...toSequence(nodes, tagging), source, syntax };
}

const tagged = /* @__PURE__ */ new WeakMap<Program, BoundedCache<string, Program>>();

/** The parts of a template, with a mark for each of these tags. `nodesOf` gives a program's tree again. */
export function toTaggedParts(
  program: Program,
  data: unknown,
  settings: Settings,
  tags: Tags,
  nodesOf: (program: Program) => readonly Node[],
): Part[] {
  const names = tagNames(tags);
  const key = names.join();
  function rewrite(plain: Program): Program {
    const known = tagged.get(plain) ?? new BoundedCache<string, Program>(8);
    tagged.set(plain, known);
    return (
      known.get(key) ??
      known.keep(
        key,
        withinNesting(() => withTags(plain, nodesOf(plain), names)),
      )
    );
  }
  const parts: Part[] = [];
  const rewritten = rewrite(program);
  const run: IncludingRun = startRun(rewritten, data, settings, parts);
  run.rewrite = rewrite;
  checkLimit(settings.limits, "output", render(rewritten, run).length);
  return parts;
}

export function toRichParts(
  program: Program,
  data: unknown,
  settings: Settings,
  tags: Tags,
): Part[] {
  return toTaggedParts(program, data, settings, tags, ({ source, syntax }) =>
    parseTemplate(source, syntax),
  );
}
