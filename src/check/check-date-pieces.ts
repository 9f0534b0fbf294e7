// A date written as several placeholders, each sound alone, as in `<At:dd>/<At:mm>`.
import { remedyForSlips } from "../formats/dates/slips";
import { patternOf } from "../formats/pattern";
import type { Node, PlaceholderNode } from "../parse/nodes";
import type { Parsed } from "./parsed";
import type { Finding } from "./problem";

const FIELD = /^([dMyHhms])\1{0,3}$/;

interface Pieces {
  readonly nodes: PlaceholderNode[];
  /** What they would be as one pattern. */
  pattern: string;
}

function isPiece(node: Node | undefined): node is PlaceholderNode {
  return node?.type === "placeholder" && !node.steps && FIELD.test(node.format ?? "");
}

/** Runs of fields of one value, with only a mark or a blank between them. */
function piecesIn(nodes: readonly Node[]): Pieces[] {
  const found: Pieces[] = [];
  nodes.forEach((node, index) => {
    if (!isPiece(node)) return;
    const run = found.at(-1);
    const [last, between] = [run?.nodes.at(-1), nodes[index - 1]];
    const mark = between?.type === "text" && /^[-/.:, ]{1,2}$/.exec(between.text)?.[0];
    if (run && mark && last === nodes[index - 2] && last?.path === node.path) {
      run.nodes.push(node);
      run.pattern += mark + node.format;
    } else found.push({ nodes: [node], pattern: node.format! });
  });
  return found;
}

function doubtAbout({ nodes, pattern }: Pieces): string | undefined {
  const has = (shape: RegExp): boolean => nodes.some(({ format }) => shape.test(format!));
  if ((has(/^d$/) && has(/^(M+|yy+)$/)) || (has(/^M$/) && has(/^dd$/))) {
    return `A letter alone is a whole format, as d is the whole date; write these as one, with the format ${pattern}`;
  }
  // Alone, the other letters are whole formats too, and may be meant as those.
  const remedy = !has(/^[^d]$/) && remedyForSlips(patternOf(pattern));
  return remedy ? `Together these are ${pattern}; write ${remedy}` : undefined;
}

export function* checkDatePieces({ nodes, uses }: Parsed): Generator<Finding> {
  const branches = uses.flatMap(({ node }) => node.block?.branches ?? []);
  for (const run of [{ nodes }, ...branches].flatMap((each) => piecesIn(each.nodes))) {
    const message = run.nodes.length > 1 && doubtAbout(run);
    const [offset, end] = [run.nodes[0]!.start, run.nodes.at(-1)!.end];
    if (message) yield { code: "doubtful-format", message, offset, end };
  }
}
