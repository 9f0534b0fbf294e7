// A template's tags, found and marked among its parts.
import { TemplateSyntaxError } from "../base/errors";
import { checkLimit, withinNesting } from "../base/limits";
import { chainOfText } from "../formats/chain";
import { describeUnbalanced, findUnbalanced, markTags } from "../parse/tags";
import { isObject } from "../resolve/kinds";
import { isPresent } from "../values/read-value";
import { tagNames } from "./assemble";
import { bindNodes } from "./bind";
import { hostOf, type Host } from "./host";
import { startIncluding } from "./include";
import { NO_TEXT_MARK, Parts, type Part } from "./parts";
import { boundFor, variantOf } from "./program";
import { render, startRun } from "./render";
import type { Program, Settings, Tags } from "./types";

function withTags(plain: Program, names: readonly string[]): Program {
  const { source, nodes, rules } = plain;
  if (!names.some((name) => source.includes(`<${name}`) || source.includes(`</${name}`))) {
    return plain;
  }
  const tagged = withinNesting(() =>
    markTags(nodes, source, rules, (name) => names.includes(name)),
  );
  const unbalanced = withinNesting(() => findUnbalanced(tagged));
  if (!unbalanced) return bindNodes(source, tagged, rules);
  const place = { source, offset: unbalanced.start };
  throw new TemplateSyntaxError("unbalanced-tag", describeUnbalanced(unbalanced), place);
}

/** A component that was given no children passes on `undefined`, which is no missing value. */
function withChildren(data: unknown): unknown {
  const isPlain = isObject(data) && Object.getPrototypeOf(data) === Object.prototype;
  const hasNone = isPlain && "children" in data && data.children === undefined;
  return hasNone ? { ...data, children: null } : data;
}

function isChildren(part: Part, host: Host, settings: Settings): boolean {
  if (part.type !== "value" || !host.isChildren(part.value, part.path)) return false;
  const { format, value } = part;
  return !format || (isPresent(value) && !!chainOfText(format, settings).onlyFallsBack);
}

/** The parts of a template, with a mark for each of these tags. */
export function toTaggedParts(
  program: Program,
  data: unknown,
  settings: Settings,
  tags: Tags,
): Part[] {
  const names = tagNames(tags);
  const key = `<${names.join()}>`;
  const rewrite = (plain: Program): Program =>
    plain.source.includes("<") ? variantOf(plain, key, () => withTags(plain, names)) : plain;
  const collected = new Parts();
  const parts = collected.all;
  const host = hostOf(tags);
  const run = startRun(program.source, host ? withChildren(data) : data, settings, collected);
  run.including = startIncluding(rewrite);
  checkLimit(settings.limits, "output", render(rewrite(boundFor(program, settings)), run).length);
  return host
    ? parts.flatMap((part) => (isChildren(part, host, settings) ? [NO_TEXT_MARK, part] : part))
    : parts;
}
