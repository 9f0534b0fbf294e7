// The new template as pieces, and as text.
import { attempt, FormatWithError } from "../base/errors";
import { fullSettings } from "../options/defaults";
import { toSettings } from "../options/to-settings";
import { describeClash } from "../guesses/conditions";
import type { Node } from "../parse/nodes";
import { parseTemplate } from "../parse/parse";
import { clashIn } from "../render/blocks/clash";
import { quoted } from "./values";

export interface Branch {
  /** All that stands before its bracket, as `if a then` or `else`. */
  readonly head: string;
  readonly body: readonly Piece[];
}

export type Piece =
  /** `dropped` is white space that the old engine did not print. */
  | { readonly type: "text" | "dropped" | "comment"; readonly text: string }
  /** A `list` is a block with no branch. */
  | { readonly type: "value" | "let" | "list"; readonly text: string }
  | { readonly type: "block"; readonly branches: readonly Branch[] };

export const SYNTAX = { delimiters: ["{{", "}}"], doubling: "opener" } as const;

const [PLAIN, TRIMMING] = [false, true].map((trimBlocks) =>
  toSettings({ ...SYNTAX, trimBlocks }, fullSettings),
);

/** No formatter has this name, so a template that is not finished fails its check and its render. */
export const HOLE = "unconverted";

/** What could not be converted stays as a comment. */
export function holeFor(old: string): Piece[] {
  return [
    { type: "value", text: `"":${HOLE}` },
    { type: "comment", text: old },
  ];
}

export function printsNothing(piece: Piece): boolean {
  return piece.type === "dropped" || (piece.type === "text" && !piece.text);
}

/** Why we would refuse this condition, as we do `a is not 1 or a is not 2`. */
export function clashOf(condition: string): string | undefined {
  const nodes = attempt(() => parseTemplate(`{{if ${condition} then[]}}`, PLAIN!));
  const node = nodes instanceof FormatWithError ? undefined : nodes[0];
  const clash = node?.type === "placeholder" && clashIn(node);
  return clash ? describeClash(clash, PLAIN!) : undefined;
}

/** Quoted text counts as content, and so keeps its line under `trimBlocks`. */
const KEEP_LINE = '{{""}}';

/** `plain` is for no `trimBlocks`. Under it, `lines` lets it drop what the old engine did, and `guarded` lets it drop nothing. */
type Layout = "plain" | "lines" | "guarded";

const isBreak = (piece: Piece | undefined): boolean =>
  piece?.type === "dropped" && piece.text.includes("\n");

/** Adjacent texts are one, so that a delimiter or a bracket which spans two is seen. */
function merged(pieces: readonly Piece[]): Piece[] {
  const all: Piece[] = [];
  for (const piece of pieces) {
    const last = all.at(-1);
    if (piece.type === "text" && last?.type === "text") {
      all[all.length - 1] = { type: "text", text: last.text + piece.text };
    } else if ((piece.type !== "text" && piece.type !== "dropped") || piece.text) all.push(piece);
  }
  return all;
}

function hasLoneBracket(pieces: readonly Piece[]): boolean {
  let depth = 0;
  for (const piece of pieces) {
    for (const [bracket] of piece.type === "text" ? piece.text.matchAll(/[[\]]/g) : []) {
      if ((depth += bracket === "[" ? 1 : -1) < 0) return true;
    }
  }
  return depth > 0;
}

/** A lone brace before a tag would become a part of its opener. */
function spellText(text: string, quotesBrackets: boolean): string {
  const special = quotesBrackets ? /\{+(?=[[\]]|$)|\{\{|[[\]]/g : /\{+$|\{\{/g;
  return text.replace(special, (found) => (found === "{{" ? "{{{{" : `{{${quoted(found)}}}`));
}

/** Placeholders nest in our comments, so the old one's braces are parted. */
function spellComment(text: string): string {
  const inside = text.replace(/\{(?=\{)|\}(?=\})/g, "$& ").replace(/^(?=\S)|(?<=\S)$/g, " ");
  return `{{//${inside || " "}}}`;
}

class Printer {
  constructor(readonly layout: Layout) {}

  /** Whether each of its tags stood alone on a line, which the old engine dropped. */
  #isTall(piece: Piece | undefined, next: Piece | undefined): boolean {
    if (this.layout !== "lines" || !piece || (next && !isBreak(next))) return false;
    return piece.type === "block"
      ? piece.branches.every(({ body }) => isBreak(body[0]))
      : piece.type === "comment" && !!next;
  }

  /** A line break that was dropped at the edge of a branch stays inside the tag. */
  #block(branches: readonly Branch[], isTall: boolean, after: string): string {
    let between = "";
    const spelt = branches.map(({ head, body }, index) => {
      const inner = [...body];
      const take = (at: 0 | -1): string => {
        const piece = inner.at(at);
        if (isTall || piece?.type !== "dropped") return "";
        inner.splice(at, 1);
        return isBreak(piece) ? piece.text.slice(piece.text.lastIndexOf("\n")) : "";
      };
      const [before, start] = [index ? between || " " : "", take(0)];
      between = take(-1);
      const lead = start && head.replace(/ (?=then$|each\([^"]*$)/, start);
      return `${lead === head && index ? start : before}${lead || head}[${this.sequence(inner, true, isTall)}]`;
    });
    return `{{${spelt.join("")}${after || between}}}`;
  }

  sequence(given: readonly Piece[], isBranch: boolean, isInTall: boolean): string {
    const pieces = merged(given);
    const quotesBrackets = isBranch && hasLoneBracket(pieces);
    const guards = this.layout !== "plain";
    const isTag = (piece: Piece | undefined): boolean =>
      !!piece && /^(block|comment|let|list)$/.test(piece.type);
    const talls = pieces.map((piece, at) => this.#isTall(piece, pieces[at + 1]));
    const isTallFrom = (at: number): boolean =>
      pieces[at]?.type === "let" ? isTallFrom(at + 1) : at < pieces.length ? talls[at]! : isInTall;
    /** Whether the tag on this side of a text is one that `trimBlocks` must not see at the edge of a line. */
    const isExposed = (at: number): boolean => {
      const piece = pieces[at];
      if (!piece) return isBranch && !isInTall;
      return piece.type === "dropped"
        ? !(at ? talls[at - 1] : isInTall) && isBreak(piece)
        : isTag(piece) && !isTallFrom(at);
    };
    // A line that has text or a value before its tags is kept as it is.
    let hasContent = false;
    const spell = (piece: Piece, at: number): string => {
      switch (piece.type) {
        case "text": {
          const endsLine =
            guards && !hasContent && isExposed(at - 1) && /^[ \t\u00a0]*\r?\n/.test(piece.text);
          const startsLine =
            guards && isExposed(at + 1) && !pieces[at + 1] && /\n[ \t\u00a0]*$/.test(piece.text);
          return (
            (endsLine ? KEEP_LINE : "") +
            spellText(piece.text, quotesBrackets) +
            (startsLine ? KEEP_LINE : "")
          );
        }
        case "dropped":
          if (isBreak(piece) ? (at ? talls[at - 1] : isInTall) : isTallFrom(at + 1)) {
            return piece.text;
          }
          return isBreak(piece) && pieces[at - 1]?.type !== "block" && at < pieces.length - 1
            ? `{{//${piece.text.replace(/^\S/, " $&")}}}`
            : "";
        case "comment":
          return spellComment(piece.text);
        case "block": {
          const next = pieces[at + 1];
          const after =
            !talls[at] && next?.type === "dropped" && isBreak(next)
              ? next.text.slice(next.text.lastIndexOf("\n"))
              : "";
          return this.#block(piece.branches, talls[at]!, after);
        }
        default:
          return `{{${piece.text}}}`;
      }
    };
    const spelt = pieces.map((piece, at) => {
      const text = spell(piece, at);
      const line = text.slice(text.lastIndexOf("\n") + 1);
      const isContent = /^(text|value)$/.test(piece.type) && /\S/.test(line);
      hasContent = this.layout === "lines" && (isContent || (hasContent && line === text));
      return text;
    });
    return spelt.join("");
  }
}

/** What a parsed template prints, and where its lines are left for the render to decide. */
function outlineOf(nodes: readonly Node[]): string {
  const outlines = nodes.map((node) => {
    if (node.type === "text") return node.text;
    const branches = node.block?.branches.map(({ nodes: inner }) => outlineOf(inner)) ?? [];
    return `\0${node.line || node.block?.lead ? "!" : ""}${branches.join("\x01").replace(/\x01+$/, "")}\x02`;
  });
  return outlines.join("");
}

/** For a text that could not be converted at all. */
export function unconverted(old: string): string {
  return new Printer("plain").sequence(holeFor(old), false, false);
}

/** Throws for pieces that make no template, as those that nest too deeply do. */
export function printPieces(pieces: readonly Piece[], trimsBlocks: boolean): string {
  const print = (layout: Layout): string => new Printer(layout).sequence(pieces, false, false);
  const plain = print("plain");
  const meant = outlineOf(parseTemplate(plain, PLAIN!));
  if (!trimsBlocks) return plain;
  const isRight = (text: string): boolean => {
    const nodes = attempt(() => parseTemplate(text, TRIMMING!));
    return !(nodes instanceof FormatWithError) && outlineOf(nodes) === meant;
  };
  const lines = print("lines");
  if (isRight(lines)) return lines;
  const guarded = print("guarded");
  // Between quoted texts, no tag is at the edge of a line.
  return isRight(guarded) ? guarded : new Printer("plain").sequence(fenced(pieces), false, false);
}

function fenced(pieces: readonly Piece[]): Piece[] {
  const fence: Piece = { type: "value", text: '""' };
  const inner = pieces.flatMap((piece): Piece[] => {
    if (piece.type === "text" || piece.type === "value") return [piece];
    if (piece.type === "dropped") return [];
    const own =
      piece.type === "block"
        ? {
            ...piece,
            branches: piece.branches.map((each) => ({ ...each, body: fenced(each.body) })),
          }
        : piece;
    return [own, fence];
  });
  return [fence, ...inner, fence];
}
