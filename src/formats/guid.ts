/** A UUID string in one of .NET's `Guid` formats; undefined for any other string or format. */
export function formatGuid(text: string, format: string): string | undefined {
  if (!/^[ndbpx]$/i.test(format) || !/^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(text))
    return undefined;
  const guid = text.toLowerCase();
  const digits = guid.replaceAll("-", "");
  const fields = guid.slice(0, 18).replaceAll("-", ",0x");
  const bytes = digits.slice(16).match(/../g)!.join(",0x");
  const forms = [digits, guid, `{${guid}}`, `(${guid})`, `{0x${fields},{0x${bytes}}}`];
  return forms["ndbpx".indexOf(format.toLowerCase())];
}
