// A message that its file holds in a form which we cannot render.
import { CatalogueError } from "../base/errors";
import type { Origin } from "../catalogue/message-table";
import { arbSyntax } from "../syntaxes/table";

/** Nothing parses in it, so the message falls back or fails as any broken one does. */
export function refusing(reason: string): Origin["syntax"] {
  const parse = (): never => {
    throw new CatalogueError("invalid-file", reason);
  };
  return { ...arbSyntax.settings, syntax: { ...arbSyntax.settings.syntax!, parse } };
}
