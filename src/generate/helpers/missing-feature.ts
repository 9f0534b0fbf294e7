// The build puts this in place of `src/missing-feature.ts`, since a compiled message has no option `use`.
import { FormatWithError, quote } from "../../errors";

/** Only a value that formats itself can ask for a format that its message does not name. */
export function describeAbsentFormat(format: string): string {
  return `The value asks for the format ${quote(format)}, which was not compiled in; pass its text instead`;
}

export function missingFeature(_name: string, format: string): never {
  throw new FormatWithError("missing-feature", describeAbsentFormat(format));
}
