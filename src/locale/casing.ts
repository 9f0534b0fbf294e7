// Letter case, as each language has it.

export function toUpper(text: string, tag: string): string {
  return text.toLocaleUpperCase(tag);
}

export function toLower(text: string, tag: string): string {
  return text.toLocaleLowerCase(tag);
}

export function capitalize(text: string, tag: string): string {
  const first = /^nl\b/.test(tag) ? /ij|[\p{L}\p{N}]/u : /[\p{L}\p{N}]/u;
  return text.replace(first, (letter) => toUpper(letter, tag));
}
