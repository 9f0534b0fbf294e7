/** A UUID in one of .NET's `Guid` formats: N, D, B, P or X. */
export function formatGuid(text: string, letter: string): string {
  const guid = text.toLowerCase();
  const digits = guid.replaceAll("-", "");
  const fields = guid.slice(0, 18).replaceAll("-", ",0x");
  const bytes = digits.slice(16).match(/../g)!.join(",0x");
  const forms = [digits, guid, `{${guid}}`, `(${guid})`, `{0x${fields},{0x${bytes}}}`];
  return forms["ndbpx".indexOf(letter.toLowerCase())]!;
}
