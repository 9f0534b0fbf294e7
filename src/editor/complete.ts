// Which kind of place an offset is, by how the parser reads the text before it.
import { attempt, FormatWithError } from "../base/errors";
import { ANY, kindOfUse, type Kind } from "../check/kinds/kinds";
import { startCheck } from "../check/start-check";
import { chainOfText } from "../formats/chain";
import {
  computes,
  formatterRow,
  rowWithUnit,
  type FormatterRow,
} from "../formats/formatters/table";
import { usesOf } from "../formats/item-reads";
import { BLOCKS, takenBy } from "../parse/blocks";
import {
  newPlaceholder,
  type Block,
  type BlockKind,
  type Node,
  type PlaceholderNode,
} from "../parse/nodes";
import { parseTemplate } from "../parse/parse";
import type { Cursor } from "../parse/states/cursor";
import type { Surroundings, Use } from "../parse/uses";
import type { Settings } from "../render/types";
import { blocksFor, formatsFor } from "./formats";
import { toCompletion, type Completion } from "./matching";
import {
  argumentsOf,
  clockAt,
  fieldsAt,
  includesIn,
  isNumberLike,
  itemsOf,
  labelsFor,
  labelsIn,
  labelsOfIf,
  membersOf,
  operandsFor,
  testsFor,
  type CompletionItem,
} from "./offers";
import { isLet, readPieces, type Piece } from "./pieces";
import type { Token } from "./tokens";
import { wordsOf } from "./words";

export type { Completion } from "./matching";
export type { CompletionItem } from "./offers";

/** Stands at the offset, so that a word that is not begun is a word too. */
const CARET = "_";

/** The word at the offset, and what may stand for it. */
type Offer = readonly [from: number, items: CompletionItem[]];

/** The blocks that are open at the cursor and the names that hold there, with settings that know the kinds of those names. */
function surroundingsAt(cursor: Cursor, rules: Settings): [Surroundings, Settings] {
  const { source, outer, node } = cursor;
  const own = newPlaceholder(source.length);
  // A `let` that has just ended holds the offset, and is not yet in reach.
  const innermost = [...cursor.nodes.filter((each) => isLet(each) && each !== node), own];
  const nodes = outer.reduceRight((inner: Node[], { node: block, nodes: before }) => {
    const branches = [{ ...block.block!.branches.at(-1)!, condition: undefined, nodes: inner }];
    return [
      ...before.filter(isLet),
      { ...block, inputs: [], block: { ...block.block!, branches } },
    ];
  }, innermost);
  const uses = usesOf(nodes, rules);
  const check = startCheck(
    { source, rules, nodes, uses, tags: [] },
    { settings: rules, language: undefined, find: () => undefined, keys: () => [] },
  );
  return [(check.usesByNode.get(own) ?? uses.at(-1)!).around, check.settings];
}

/** The end of a text, as the parser met it. */
class Place {
  readonly #piece: Piece;
  readonly #cursor: Cursor;
  readonly #settings: Settings;
  readonly #around: Surroundings;
  /** The piece's tokens, without blanks. */
  readonly #tokens: Token[] = [];

  /** The text after the offset, which the parser has not seen. */
  readonly #ahead: string;

  constructor(piece: Piece, cursor: Cursor, ahead: string, settings: Settings) {
    this.#piece = piece;
    this.#ahead = ahead;
    this.#cursor = cursor;
    [this.#around, this.#settings] = surroundingsAt(cursor, settings);
    wordsOf(piece, cursor, (kind, start, end) => {
      if (cursor.source.slice(start, end).trim()) this.#tokens.push({ kind, start, end });
    });
  }

  /** The text of a token, counted from the end. */
  #text(back: number): string {
    const token = this.#tokens.at(-back);
    return token ? this.#cursor.source.slice(token.start, token.end) : "";
  }

  /** What a node would mean inside the blocks that are open. */
  #useOf(node: PlaceholderNode): Use {
    const bare: PlaceholderNode = { ...node, block: undefined, inputs: [] };
    return usesOf([bare], this.#settings, this.#around)[0]!;
  }

  #kindOf(node: PlaceholderNode): Kind {
    return kindOfUse(this.#useOf(node), this.#settings);
  }

  #useOfWritten(path: string): Use | undefined {
    const { open, close } = this.#settings;
    const nodes = attempt(() => parseTemplate(open + path + close, this.#settings));
    const [node] = nodes instanceof FormatWithError ? [] : nodes;
    return node?.type === "placeholder" ? this.#useOf(node) : undefined;
  }

  #kindOfWritten(path: string): Kind {
    const use = this.#useOfWritten(path);
    return use ? kindOfUse(use, this.#settings) : ANY;
  }

  #fields(isTight: boolean, accepts?: (kind: Kind) => boolean): CompletionItem[] {
    const settings = this.#settings;
    const [indexed] = /^.+\[-?\d+\]/.exec(this.#text(1)) ?? [];
    const item = indexed && this.#useOfWritten(indexed)?.path;
    const members = (item ? membersOf(item, settings, isTight, accepts) : []).map((member) => ({
      ...member,
      label: `${indexed}${member.label.startsWith("[") ? "" : "."}${member.label}`,
    }));
    return [
      ...members,
      ...clockAt(this.#text(1), accepts),
      ...fieldsAt(this.#around, settings, isTight, accepts),
    ];
  }

  /** Reads the block again, with a branch of no account in place of the word at the offset. */
  #laterLabels(from: number): string[] {
    const { source, node } = this.#cursor;
    const rest =
      source.slice(from) === CARET ? this.#ahead : this.#ahead.replace(/^[\p{L}\p{N}_=]*/u, "");
    const before = source.slice(node.start, from) + CARET + (/^\s*\[/.test(rest) ? "" : "[]");
    let block: Block | undefined;
    readPieces(before + rest, { ...this.#settings, keepMalformed: false }, (piece, cursor) => {
      block ??= cursor.node.block;
      return !!block && !cursor.outer.length && piece.role === "prose";
    });
    return labelsIn(block?.branches.filter(({ start }) => start >= before.length) ?? []);
  }

  /** `brokenAt` is where the last placeholder that does not parse ends. */
  offer(brokenAt: number): Offer | undefined {
    const { role } = this.#piece;
    const last = this.#tokens.at(-1);
    if (!last || last.kind === "text" || last.kind === "comment") return undefined;
    const { source, node, open } = this.#cursor;
    if (this.#text(2) === "[") return this.#inIndex();
    // A list that opened straight after a branch would take the Enter that was meant for a new line.
    const isGlued = this.#text(1) === CARET && /[\])"']/.test(source.charAt(last.start - 1));
    if (/^["']/.test(this.#text(1))) return this.#inOperand(last);
    if (isGlued) return undefined;
    // To the parser, an argument that is not closed yet breaks its placeholder, and starts another.
    if (role === "subject" ? node.start === brokenAt : this.#text(2) === open) {
      return this.#inInput(last);
    }
    if (role === "subject") return this.#inSubject(last);
    if (role === "format") return this.#inFormat(last);
    if (
      role === "condition" ||
      (role === "label" && takenBy(node.block) === "truth" && this.#tokens.length > 2)
    ) {
      return this.#inCondition(last);
    }
    if (role === "head") return this.#inHead(last, node.block!.kind);
    if (role !== "label" || this.#tokens.some(({ start }) => source[start] === "(")) {
      return undefined;
    }
    const from = this.#text(2) === "else" ? this.#tokens.at(-2)!.start : last.start;
    return [
      from,
      labelsFor(node.block!, this.#laterLabels(from), this.#useOf(node), this.#settings),
    ];
  }

  /** The values that the test before the offset may have as its operand. */
  #operands(): CompletionItem[] {
    const length = this.#text(2) === "not" ? 2 : 1;
    const test = length > 1 ? `${this.#text(3)} not` : this.#text(2);
    const subject = this.#tokens.at(-length - 2);
    // In `status:if(is "paid")`, the subject is the placeholder's own path.
    const use =
      subject?.kind === "path"
        ? this.#useOfWritten(this.#text(length + 2))
        : this.#useOf(this.#cursor.node);
    return operandsFor(test, use?.path, this.#settings);
  }

  #inOperand(last: Token): Offer | undefined {
    const items = this.#operands();
    return items.length ? [last.start, items] : undefined;
  }

  /** A quote there starts a name that a condition cannot have bare. */
  #inIndex(): Offer | undefined {
    if (!this.#text(1).startsWith('"')) return undefined;
    const [before, bracket] = [this.#tokens.at(-3), this.#tokens.at(-2)!];
    const goesOn = before?.kind === "path" && before.end === bracket.start;
    return [goesOn ? before.start : bracket.start, this.#fields(true)];
  }

  #inSubject(last: Token): Offer {
    const { node, source } = this.#cursor;
    const keywords = source.slice(last.start).startsWith("l") ? ["let"] : ["if"];
    const others = node.name
      ? []
      : [...includesIn(this.#settings), ...itemsOf("keyword", keywords)];
    return [last.start, [...this.#fields(false), ...others]];
  }

  /** The fields whose kind is made for a formatter's first argument, as `currency` is. */
  #fieldsFor(row: FormatterRow | undefined): CompletionItem[] {
    const [parameter] = row?.args ?? [];
    if (parameter !== "currency" && parameter !== "zone") return [];
    return this.#fields(false).filter(({ label }) => this.#kindOfWritten(label).form === parameter);
  }

  #inInput(last: Token): Offer {
    const { source, open } = this.#cursor;
    const opener = source.lastIndexOf(open, last.start);
    const [, name] = /(\w+)\([^()]*$/.exec(source.slice(Math.max(opener - 100, 0), opener)) ?? [];
    if (name === undefined && this.#piece.role === "subject") return this.#inSubject(last);
    const row = formatterRow(name ?? "");
    const isDate = row?.args[0] === "date";
    const others = this.#fields(
      false,
      computes(row)
        ? isNumberLike
        : ({ of, isList }) => !isList && (!isDate || of === "date" || of === "any"),
    );
    const best = this.#fieldsFor(row);
    return [
      last.start,
      [...best, ...others.filter(({ label }) => best.every((each) => each.label !== label))],
    ];
  }

  #inHead(last: Token, keyword: BlockKind): Offer | undefined {
    if (!"(,".includes(this.#text(2))) return this.#inOperand(last);
    const { path } = this.#useOf(this.#cursor.node);
    const kind = this.#kindOf(this.#cursor.node);
    const { takes } = BLOCKS[keyword];
    if (takes === "truth") return [last.start, testsFor(kind)];
    if (takes === "list") return [last.start, itemsOf("keyword", ["and", "or"])];
    return [
      last.start,
      formatsFor({ kind: { of: "number", isList: false }, path, before: [] }, this.#settings),
    ];
  }

  /** After a test, the fields that its subject can be compared with. */
  #operandFilter(): ((kind: Kind) => boolean) | undefined {
    const back = this.#text(2) === "not" && this.#text(3) === "is" ? 4 : 3;
    const isOperand = this.#tokens.at(-back)?.kind === "path" && !/^(and|or)$/.test(this.#text(2));
    if (!isOperand) return undefined;
    const { of } = this.#kindOfWritten(this.#text(back));
    return (kind) => !kind.isList && (of === "any" || kind.of === "any" || kind.of === of);
  }

  #inCondition(last: Token): Offer {
    if (last.kind !== "keyword") {
      const takesNot = /^(if|and|or|is|\()$/.test(this.#text(2));
      return [
        last.start,
        [
          ...this.#operands(),
          ...this.#fields(true, this.#operandFilter()),
          ...itemsOf("keyword", takesNot ? ["not"] : []),
        ],
      ];
    }
    const isTested =
      this.#tokens.at(-3)?.kind === "keyword" &&
      (!/^(if|and|or|not)$/.test(this.#text(3)) || this.#text(4) === "is");
    const tests =
      this.#tokens.at(-2)?.kind === "path" && !isTested
        ? testsFor(this.#kindOfWritten(this.#text(2)))
        : [];
    return [last.start, [...tests, ...itemsOf("keyword", ["and", "or", "then"])]];
  }

  /** After the count of `plus(2 `, or the first argument of a formatter whose second is a word. */
  #inUnit(last: Token): Offer | undefined {
    const written = this.#cursor.source.slice(this.#piece.start, last.start);
    const [, name = "", comma] =
      /(\w+)\([^(),]*[^\s(),](?:(,)| ) *$/.exec(written.slice(-200)) ?? [];
    const words = (rowWithUnit(name) ?? (comma ? formatterRow(name) : undefined))?.args[1];
    return typeof words === "object" ? [last.start, itemsOf("keyword", words)] : undefined;
  }

  #inFormat(last: Token): Offer | undefined {
    const { source, node } = this.#cursor;
    const settings = this.#settings;
    const written = source.slice(this.#piece.start);
    // Until a branch follows, the parser takes `if` for a formatter's name.
    if (/^\s*if(\(.*\))?\s+\w+$/s.test(written)) {
      const from = source.search(/\w+$/);
      return [from, itemsOf("label", labelsOfIf([], this.#laterLabels(from)))];
    }
    if (/^\s*if\([^)]*$/.test(written)) return this.#inHead(last, "if");
    if (last.kind === "string" || last.kind === "path") {
      if (this.#text(2) !== "(") return this.#inUnit(last);
      const inputs = this.#fieldsFor(formatterRow(this.#text(3))).map((each) => ({
        ...each,
        label: settings.open + each.label + settings.close,
      }));
      return [
        last.start,
        [...inputs, ...argumentsOf(this.#text(3), this.#useOf(node).path, settings)],
      ];
    }
    const isFirst = this.#tokens.length === 1;
    if (!isFirst && this.#text(2) !== "|") return undefined;
    const before = isFirst ? "" : source.slice(this.#piece.start, this.#tokens.at(-2)!.start);
    const { steps } = chainOfText(before, settings);
    const subject = { kind: this.#kindOf(node), path: this.#useOf(node).path, before: steps };
    const blocks = isFirst && !node.name ? blocksFor(subject.kind) : [];
    return [last.start, [...formatsFor(subject, settings), ...blocks]];
  }
}

/** In a call that is still open, the parser takes a placeholder for the start of another. So a first argument that is one gives way to a number of its length. */
function withPlainArgument(before: string, { open, close }: Settings): string {
  const [, first = "", rest = ""] = /[:|] *\w+\(([^()]+)(, *\w*)$/.exec(before.slice(-200)) ?? [];
  if (!first.startsWith(open) || !first.endsWith(close)) return before;
  return before.slice(0, -(first + rest).length) + "0".repeat(first.length) + rest;
}

export function completeAt(text: string, offset: number, settings: Settings): Completion {
  const source = withPlainArgument(text.slice(0, offset), settings) + CARET;
  let offer: Offer | FormatWithError | undefined;
  let brokenAt = -1;
  readPieces(source, { ...settings, keepMalformed: false }, (piece, cursor) => {
    if (piece.end < source.length) {
      if (piece.errorSpan) brokenAt = piece.end;
      return false;
    }
    offer = attempt(() => new Place(piece, cursor, text.slice(offset), settings).offer(brokenAt));
    return true;
  });
  if (!offer || offer instanceof FormatWithError) return { from: offset, to: offset, items: [] };
  const [start, offered] = offer;
  return toCompletion(text, Math.min(start, offset), offset, offered, settings);
}
