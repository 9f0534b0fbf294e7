// What a name suggests, where no field or sample tells. Each use of a guess has its warning.
import type { Simple } from "./values";

const LIKE_A_LIST = /((?<![sua]|statu|^i|^ha)s|List|_list|children|people)$/;
const LIKE_A_FLAG = /(^|\.)(is|has|can|show|should|use|with|no)([A-Z_][^.]*)?$|\w\w[^e.]ed$|\?$/;

export function looksLikeFlag({ label }: Simple): boolean {
  return LIKE_A_FLAG.test(label);
}

export function looksLikeCount({ known, label }: Simple): boolean {
  return !known.kind && !known.isSure && /(count|quantity|qty)$/i.test(label);
}

export function looksLikeList(value: Simple): boolean {
  return !looksLikeFlag(value) && LIKE_A_LIST.test(value.label);
}

/** A name for one item of this list. */
export function singularOf({ label }: Simple): string {
  const [, stem, ending] =
    /(?:^|\W)([\p{L}_]+?)(ies|(?<=ss|x|ch|sh)es|(?<![su])s)$/u.exec(label) ?? [];
  return stem ? stem + (ending === "ies" ? "y" : "") : "item";
}
