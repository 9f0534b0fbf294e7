// Letter case, as each language has it.

export function toUpper(text: string, tag: string): string {
  return text.toLocaleUpperCase(tag);
}

export function toLower(text: string, tag: string): string {
  return text.toLocaleLowerCase(tag);
}

/** Each is between its capital and its small form. */
const DIGRAPHS = "ǅǈǋǲ";

/** A letter as it starts a word. That is not always its capital: ß is Ss, and Georgian stays small. */
function toTitleCase(letter: string, tag: string): string {
  if (letter === "ij") return "IJ";
  if (!/\p{Changes_When_Titlecased}/u.test(letter)) return letter;
  // Greek drops its accents in capitals, and keeps them here.
  const upper = /^(tr|az)\b/.test(tag) ? toUpper(letter, tag) : letter.toUpperCase();
  const [first, ...rest] = upper;
  return (
    [...DIGRAPHS].find((each) => each.toUpperCase() === upper) ??
    (first + rest.join("").replace("Ι", "\u0345").toLowerCase()).normalize()
  );
}

export function capitalizeFirst(text: string, tag: string): string {
  const first = /^nl\b/.test(tag) ? /ij|[\p{L}\p{N}]/u : /[\p{L}\p{N}]/u;
  return text.replace(first, (letter) => toTitleCase(letter, tag));
}

export function capitalizeWords(text: string, tag: string): string {
  return text.replace(/[\p{L}\p{N}][\p{L}\p{N}\p{M}'’]*/gu, (word) => capitalizeFirst(word, tag));
}
