// Finds a wrong date that is written as several placeholders, each sound alone, as in `<At:dd>/<At:mm>`.
import { remedyForSlips } from "../../formats/dates/slips";
import { patternOf } from "../../formats/pattern";
import type { Node, PlaceholderNode } from "../../parse/nodes";
import { diagnose, type Found } from "../diagnostic";
import { sequencesIn } from "../parsed";
import type { Rule } from "../rule";

const FIELD = /^([dMyHhms])\1{0,3}$/;

interface Pieces {
  readonly nodes: PlaceholderNode[];
  /** What they would be as one pattern. */
  pattern: string;
}

function isPiece(node: Node | undefined): node is PlaceholderNode {
  return node?.type === "placeholder" && !node.steps && !node.name && FIELD.test(node.format ?? "");
}

/** What joins two pieces, as a pattern would have it. Undefined for other text. */
function markIn(text: string): string | undefined {
  const bare = text.length < 40 ? text.replace(/<\/?(b|i|em|strong|span|sup)>/g, "") : "";
  return /^((th|st|nd|rd)( of)?| of| the) $/.test(bare) ? " " : /^[-/.:, ]{1,2}$/.exec(bare)?.[0];
}

/** Runs of fields of one value, with only a mark or a blank between them. */
function piecesIn(nodes: readonly Node[]): Pieces[] {
  const found: Pieces[] = [];
  nodes.forEach((node, index) => {
    if (!isPiece(node)) return;
    const run = found.at(-1);
    const [last, between] = [run?.nodes.at(-1), nodes[index - 1]];
    const mark = between?.type === "text" && markIn(between.text);
    if (run && mark && last === nodes[index - 2] && last?.path === node.path) {
      run.nodes.push(node);
      run.pattern += mark + node.format;
    } else found.push({ nodes: [node], pattern: node.format! });
  });
  return found;
}

function slipInPieces({ nodes, pattern }: Pieces): Found {
  const has = (shape: RegExp): boolean => nodes.some(({ format }) => shape.test(format!));
  const place = { offset: nodes[0]!.start, end: nodes.at(-1)!.end };
  const isMonthNumber = has(/^M$/) && (has(/^dd$/) || /M[-/.]yy|yy[-/.]M/.test(pattern));
  if ((has(/^d$/) && has(/^(M+|yy+)$/)) || isMonthNumber) {
    return diagnose("date-pieces-are-formats", { pattern, ...place });
  }
  // Alone, the other letters are whole formats too, and may be meant as those.
  const remedy = !has(/^[^d]$/) && remedyForSlips(patternOf(pattern));
  return remedy && diagnose("slip-in-date-pieces", { pattern, remedy, ...place });
}

export const datePieces: Rule = {
  template: (check) =>
    sequencesIn(check)
      .flatMap(piecesIn)
      .filter(({ nodes }) => nodes.length > 1)
      .map(slipInPieces),
};
