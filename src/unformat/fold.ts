/** Every kind of space as a plain one, and the minus sign as a hyphen. The length stays. */
export function foldSpaces(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(/(?! )\p{Zs}|−/gu, (char) => (char === "−" ? "-" : " "));
}

/** Lower case that keeps every character at its index. */
export function foldLetters(text: string): string {
  return text.replaceAll("İ", "i").toLowerCase().replaceAll("ς", "σ").replaceAll("ı", "i");
}
