// The labels of branches: which a block may have, and those that share one.
import { BLOCKS, isCounted } from "../blocks";
import {
  isKeyword,
  type Argument,
  type Block,
  type BlockKind,
  type Branch,
  type Label,
} from "../nodes";
import { isSpace, readQuoted, readWhile, sees, seesQuote, skipBlanks, take } from "../scanner";
import { isCurlyQuoted } from "../slips/notations";
import { suitsLabel } from "./block-heads";
import { rewind, spendParsing, type Cursor, type Why } from "./cursor";

export function isPlainNumeral(text: string): boolean {
  return /^-?(\d+|\d*\.\d+)$/.test(text);
}

function isExact(label: string): boolean {
  return label[0] === "=" && isPlainNumeral(label.slice(1));
}

/** Why a block cannot have this label; undefined if it can. */
export function labelError(
  kind: BlockKind,
  label: string,
  args: Argument[] | undefined,
): Why | undefined {
  const { labels } = BLOCKS[kind];
  if (!labels) return undefined;
  if (!labels.includes(isExact(label) ? "=n" : label) || label === "=n") return ["label", label];
  return suitsLabel(label, args) ? undefined : ["names", label];
}

export function isCurly({ label, quoted }: Label): boolean {
  return !quoted && isCurlyQuoted(label);
}

/** The first label that an earlier one has made useless. */
export function findRepeated(block: Block): (Label & Pick<Branch, "start">) | undefined {
  const seen = new Set<string | number>();
  for (const [index, branch] of block.branches.entries()) {
    if (index && branch.condition) continue;
    // Labels that touch are also one label, whose parts other branches may have.
    const labels = /[\s"']/.test(branch.label) && branch.labels;
    for (const each of labels || [branch]) {
      const { label } = each;
      const isNumber = isCounted(block) && isExact(label) && label.length < 16;
      const identity = isNumber ? +label.slice(1) : `${isKeyword(each)}${label}`;
      if (seen.has(identity)) return { ...each, start: branch.start };
      seen.add(identity);
    }
  }
  return undefined;
}

function readLabel(cursor: Cursor): Label | undefined {
  const quoted = seesQuote(cursor);
  const label = quoted
    ? readQuoted(cursor)
    : readWhile(cursor, (char) => !isSpace(char) && !"[],|".includes(char));
  skipBlanks(cursor);
  return label || (quoted && label === "") ? { label, quoted } : undefined;
}

/** Reads two or more, as in `GB, IE[`, up to their `[`. Otherwise it reads nothing, since a lone label may hold a comma. */
export function readSharedLabels(cursor: Cursor): Label[] | undefined {
  const start = cursor.at;
  const labels: Label[] = [];
  for (let label = readLabel(cursor); label; label = readLabel(cursor)) {
    labels.push(label);
    if (labels.length > 1 && sees(cursor, "[")) return labels;
    if (sees(cursor, cursor.close) || !(take(cursor, ",") || take(cursor, "|"))) break;
    spendParsing(cursor, 1, 5);
    readWhile(cursor, isSpace);
  }
  if (labels.length > 1) rewind(cursor, start);
  cursor.at = start;
  return undefined;
}
