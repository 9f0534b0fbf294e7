import { FormatWithError, quote } from "./errors";

/** `user` is the format or the option that needs the feature. */
export function missingFeature(name: string, user: string): never {
  throw new FormatWithError(
    "missing-feature",
    `${quote(user)} needs the option use: [${name}], with import { ${name} } from "format-with/core"`,
  );
}
