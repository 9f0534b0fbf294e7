// Nodes to fields. All that the template alone can tell is settled here, once.
import { remember } from "../base/cache";
import { withinNesting } from "../base/limits";
import { bindFormat, COUNT_FORMAT, noFormat } from "../formats/bind-format";
import { chainOf } from "../formats/chain";
import type { Format } from "../formats/context";
import type { Chain } from "../formats/step";
import { BLOCKS } from "../parse/blocks";
import {
  newPlaceholder,
  readsClock,
  type Block,
  type Branch,
  type Key,
  type Node,
  type PlaceholderNode,
} from "../parse/nodes";
import { isTagNode, type TagNode } from "../parse/tags";
import { bindPath, type PathReader } from "../resolve/resolve";
import { Inputs } from "./format-inputs";
import { withClock } from "./missing";
import { onOwnLine } from "./own-line";
import { OWN_SYNTAX, withCommentPaths } from "./own-syntax";
import { pad } from "./pad";
import type { TagPart } from "./parts";
import type { Binder, BindRules, Field, Lookup, Program, Sequence, Site, Writing } from "./types";

/** What all the branches of one template share. */
interface Whole {
  readonly rules: BindRules;
  readonly bindPath: typeof bindPath;
  /** Many placeholders share a few formats. */
  formats?: Map<Chain, Format>;
  inputSlots: number;
}

// A long placeholder is more work, even where it writes nothing.
const CHARACTERS_PER_STEP = 32;

/** Quoted text is read afresh each time, and the work on a numeral grows with the square of its length. */
function costOfQuoted({ scope, path, format }: PlaceholderNode): number {
  return scope === "literal" && format ? 4 + (path.length >> 3) + (path.length >> 7) ** 2 : 0;
}

/** One for an ordinary placeholder, and for a block its dearest branch. A list charges for its own items. */
function costOf({ node, sequences }: Field): number {
  const { block, start, end } = node;
  if (!block) return Math.ceil((end - start) / CHARACTERS_PER_STEP) + costOfQuoted(node);
  const conditions = block.branches.reduce(
    (length, branch, index) =>
      length + (index && branch.condition ? branch.start - block.branches[index - 1]!.end : 0),
    0,
  );
  const head = ((block.branches[0]?.start ?? end) - start + conditions) / CHARACTERS_PER_STEP;
  const dearest = block.branches.reduce(
    (most, { label }, index) =>
      BLOCKS[block.kind].subjectOf(label) === "item"
        ? most
        : Math.max(most, sequences[index]!.cost),
    0,
  );
  return Math.max(Math.floor(head), 1) + costOfQuoted(node) + dearest;
}

/** It gives its own text, so that a block around it is padded just as without tags. */
function bindTag({ tag, path }: TagNode): Writing {
  const part: TagPart = { type: "text", text: "", tag };
  return { write: (_, run) => (run.parts!.all.push(part), path), takesMissing: false };
}

function refuseLogic({ node }: Site): Writing {
  const keyword = node.block?.kind ?? "let";
  return { write: (_, run) => run.settings.lacks("logic", keyword), takesMissing: true };
}

function aligned(node: PlaceholderNode, writing: Writing): Writing {
  return {
    ...writing,
    write: (value, run, field) => pad(node, run, () => writing.write(value, run, field)),
  };
}

const NONE: readonly never[] = [];
const NO_NAMES: ReadonlyMap<Key, number> = /* @__PURE__ */ new Map();

function laterKeysOf({ keys }: PlaceholderNode): readonly Key[] {
  return keys.length > 1 ? keys.slice(1) : NONE;
}

/** Binds the nodes of one branch, or of the template outside all blocks. */
class BranchBinder implements Binder {
  readonly #whole: Whole;
  readonly names: ReadonlyMap<Key, number>;
  readonly freeSlot: number;
  readonly hasSubject: boolean;
  /** What `<.>` is written in, where it is a count. */
  readonly #countFormat: Format | undefined;

  constructor(
    whole: Whole,
    names: ReadonlyMap<Key, number>,
    freeSlot: number,
    hasSubject: boolean,
    countFormat?: Format,
  ) {
    this.#whole = whole;
    this.names = names;
    this.freeSlot = freeSlot;
    this.hasSubject = hasSubject;
    this.#countFormat = countFormat;
  }

  get rules(): BindRules {
    return this.#whole.rules;
  }

  #reader(node: PlaceholderNode): PathReader {
    const read = this.#whole.bindPath(node, this);
    return readsClock(node, this.rules) ? withClock(read) : read;
  }

  /** The binder of what follows these names. */
  #with(given: readonly Key[], hasSubject: boolean, countFormat?: Format): BranchBinder {
    const { names, freeSlot } = this;
    const slots = given.map((name, index) => [name, freeSlot + index] as const);
    const all = given.length ? new Map([...names, ...slots]) : names;
    return new BranchBinder(this.#whole, all, freeSlot + given.length, hasSubject, countFormat);
  }

  /** The binder of a whole message, which an include may have passed some names. */
  static outermost(whole: Whole): BranchBinder {
    const binder = new BranchBinder(whole, NO_NAMES, 0, false);
    const { passed } = whole.rules;
    return passed ? binder.#with([...passed.keys()], false) : binder;
  }

  lookUp(node: PlaceholderNode): Lookup {
    return {
      node,
      firstKey: node.keys[0],
      laterKeys: laterKeysOf(node),
      read: this.#reader(node),
      around: this,
    };
  }

  newInputSlot(): number {
    return this.#whole.inputSlots++;
  }

  plainItem({ path, start }: PlaceholderNode): Sequence {
    const item: Node = { ...newPlaceholder(start), scope: "current", path, end: start + 1 };
    return this.#with(NONE, true).sequence([item]);
  }

  sequence(given: readonly Node[]): Sequence {
    const nodes = this.rules.fields ? given : withCommentPaths(given);
    const fields: Field[] = [];
    let index = 0;
    function takeText(): string {
      let text = "";
      for (let node = nodes[index]; node?.type === "text"; node = nodes[++index]) text += node.text;
      return text;
    }
    const head = takeText();
    let cost = 0;
    let named: BranchBinder | undefined;
    for (let node = nodes[index++]; node?.type === "placeholder"; node = nodes[index++]) {
      const binder = named ?? this;
      const field = binder.#field(node, takeText());
      if (node.name) named = binder.#with([node.name], this.hasSubject, this.#countFormat);
      fields.push(field);
      cost += costOf(field);
    }
    return { head, fields, cost };
  }

  #inside({ kind }: Block, { label, args = [] }: Branch, format: Format): BranchBinder {
    const subject = BLOCKS[kind].subjectOf(label);
    if (subject === "outer") return this;
    if (subject === "item") {
      return this.#with(
        args.map(({ word }) => word),
        true,
      );
    }
    const countFormat = subject === "count" && format.chain.text ? format : COUNT_FORMAT;
    return this.#with(NONE, true, subject === "value" ? undefined : countFormat);
  }

  #format(node: PlaceholderNode, inputs: Inputs | undefined): Format {
    const whole = this.#whole;
    const countFormat = this.#countFormat;
    if (countFormat && node.scope === "current" && !node.keys.length && !node.format) {
      return countFormat;
    }
    if (!node.formatSteps) return noFormat(whole.rules);
    const chain = chainOf(node, whole.rules);
    const formats = (whole.formats ??= new Map<Chain, Format>());
    return remember(formats, chain, () => bindFormat(chain, whole.rules, inputs?.bindInput));
  }

  #field(node: PlaceholderNode, tail: string): Field {
    const { rules } = this.#whole;
    const { block } = node;
    const inputs = node.inputs && new Inputs(node, chainOf(node, rules), this);
    const format = this.#format(node, inputs);
    const sequences =
      block?.branches.map((branch) => this.#inside(block, branch, format).sequence(branch.nodes)) ??
      NONE;
    const syntax = rules.syntax ?? OWN_SYNTAX;
    const bind =
      syntax.bindings[block?.kind ?? "value"] ??
      (block && rules.rows.bindings?.[block.kind]) ??
      refuseLogic;
    const site = { node, format, sequences, binder: this };
    let writing: Writing;
    if (node.name) {
      writing = (rules.rows.bindName ?? refuseLogic)(
        site,
        (usual) => inputs?.before(usual) ?? usual,
      );
    } else {
      writing = isTagNode(node) ? bindTag(node) : bind(site);
      writing = rules.rows.rebind?.(site, writing) ?? writing;
      if (block && node.alignment) writing = aligned(node, writing);
      if (inputs) writing = inputs.before(writing);
      if (node.line) writing = onOwnLine(node.line, writing);
      writing = syntax.wrap?.(site, writing) ?? writing;
    }
    const { write, takesMissing, takesNull, choose, plainBelow = 0 } = writing;
    return {
      node,
      firstKey: node.keys[0],
      laterKeys: laterKeysOf(node),
      read: this.#reader(node),
      around: this,
      write,
      takesMissing,
      takesNull,
      choose,
      plainBelow,
      format,
      sequences,
      tail,
    };
  }
}

export function bindNodes(source: string, nodes: readonly Node[], rules: BindRules): Program {
  const bindEach = rules.rows.bindPaths?.(nodes, rules) ?? bindPath;
  const whole = { rules, bindPath: bindEach, inputSlots: 0 };
  const binder = BranchBinder.outermost(whole);
  const { head, fields, cost } = withinNesting(() => binder.sequence(nodes));
  return { head, fields, cost, source, nodes, rules };
}
