import type * as Yaml from "yaml";
import { invalidFile, lineFinder, withinStack } from "./file-error";
import { loadYaml } from "./libraries";
import { exactNumber, type Member, type Tree } from "./tree";

// Aliases of aliases multiply. This bounds the nodes and key characters that they add.
const MOST_ALIASED = 1e6;

function toLeaf({ value, source = "" }: Yaml.Scalar): Tree {
  if (typeof value === "string") return { text: value, value };
  // 007 and 0x1F keep their spelling.
  const isPlainNumber = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(source);
  if (typeof value === "number") {
    return { text: source, value: isPlainNumber ? exactNumber(value, source) : source };
  }
  return { text: source, value: value === null || typeof value === "boolean" ? value : source };
}

/** Undefined for a file with no content. */
export function readYaml(text: string, file: string): Tree | undefined {
  const { isAlias, isMap, isScalar, isSeq, parseDocument } = loadYaml();
  const findLine = lineFinder(text);
  const lineOf = (node: unknown): number => findLine((node as Yaml.Node | null)?.range?.[0] ?? 0);
  const anchors = new Map<string, { tree: Tree; size: number }>();
  let size = 0;
  let aliased = 0;

  function toMembers({ items, flow }: Yaml.YAMLMap): Member[] {
    const merged: Member[] = [];
    const own: Member[] = [];
    for (const { key, value } of items) {
      const line = lineOf(key);
      if (!isScalar(key) || (flow && !value)) {
        throw invalidFile(
          file,
          line,
          "YAML reads text that starts with { as a mapping; put it in quotes",
        );
      }
      const name = key.source ?? "";
      const tree = toTree(value);
      size += name.length;
      if (name !== "<<" || key.type !== "PLAIN" || !("members" in tree)) {
        own.push({ name, line, tree });
      } else {
        for (const source of tree.isList ? tree.members.map((each) => each.tree) : [tree]) {
          if ("members" in source) for (const member of source.members) merged.push(member);
        }
      }
    }
    const taken = new Set(own.map(({ name }) => name));
    return [...merged.filter(({ name }) => !taken.has(name) && taken.add(name)), ...own];
  }

  function toTree(node: unknown): Tree {
    if (isAlias(node)) {
      const anchor = anchors.get(node.source);
      if (!anchor) {
        throw invalidFile(
          file,
          lineOf(node),
          `No anchor ends before the alias *${node.source}; text that starts with * needs quotes`,
        );
      }
      size += anchor.size;
      aliased += anchor.size;
      if (aliased > MOST_ALIASED) {
        throw invalidFile(file, lineOf(node), "The aliases expand too far");
      }
      return anchor.tree;
    }
    const before = size++;
    let tree: Tree = isScalar(node) ? toLeaf(node) : { text: "", value: null };
    if (isMap(node)) tree = { members: toMembers(node), isList: false };
    if (isSeq(node)) {
      tree = {
        members: node.items.map((item, index) => ({
          name: `${index}`,
          line: lineOf(item),
          tree: toTree(item),
        })),
        isList: true,
      };
    }
    const anchor = (node as Yaml.Scalar | null)?.anchor;
    if (anchor) anchors.set(anchor, { tree, size: size - before });
    return tree;
  }

  return withinStack(file, () => {
    // Repeated keys are found later, where both lines are known.
    const document = parseDocument(text, { uniqueKeys: false, prettyErrors: false, merge: false });
    const [error] = [...document.errors, ...document.warnings];
    if (error) {
      const reason =
        error.code === "MULTIPLE_DOCS" ? "the file holds several documents" : error.message;
      const hint = /IMPLICIT_KEY|TAG_|BAD_SCALAR_START|UNEXPECTED_TOKEN/.test(error.code)
        ? "; if this is text, put it in quotes"
        : "";
      throw invalidFile(file, findLine(error.pos[0]), `Invalid YAML: ${reason}${hint}`);
    }
    const tree = toTree(document.contents);
    return "members" in tree || tree.text ? tree : undefined;
  });
}
