// A message as the pseudo locale shows it. It works on nodes, so it serves every syntax and cannot break one.
import type { Node, TextNode } from "../parse/nodes";
import { HOLE, TAG } from "../parse/tag-shape";

export const PSEUDO_TAG = "en-XA";

const PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const ACCENTED = "áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ";

/** Tags, entities and addresses, which would stop working. */
function untouchedIn(text: string): boolean[] {
  const untouched = new Array<boolean>(text.length).fill(false);
  for (const shape of [TAG, /&#?\w{1,30};|https?:\/\/[^\s<]+/g]) {
    for (const { 0: found, index } of text.matchAll(shape)) {
      untouched.fill(true, index, index + found.length);
    }
  }
  return untouched;
}

function textNode(text: string): TextNode {
  return { type: "text", text, start: 0, end: 0, isQuoted: true };
}

/** Each branch is lengthened by itself, so that the result grows by a third whichever is taken. */
function accent(nodes: readonly Node[]): Node[] {
  const untouched = untouchedIn(
    nodes.map((node) => (node.type === "text" ? node.text : HOLE)).join(""),
  );
  let at = 0;
  let prose = "";
  const accented = nodes.map((node): Node => {
    if (node.type === "text") {
      const text = node.text.replace(/./gs, (char) => {
        if (untouched[at++]) return char;
        prose += char;
        return ACCENTED[PLAIN.indexOf(char)] ?? char;
      });
      return { ...node, text };
    }
    const { block } = node;
    if (untouched[at++] || !block) return node;
    const branches = block.branches.map((each) => ({ ...each, nodes: accent(each.nodes) }));
    return { ...node, block: { ...block, branches } };
  });
  const padding = /\p{L}/u.test(prose) ? "~".repeat(Math.ceil(prose.length / 3)) : "";
  return padding ? [...accented, textNode(padding)] : accented;
}

export function toPseudo(nodes: readonly Node[]): Node[] {
  return nodes.length ? [textNode("["), ...accent(nodes), textNode("]")] : [];
}
