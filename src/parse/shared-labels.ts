// Labels that share a branch of a `select`, as in `GB, IE[…]`.
import { rewind, spendParsing, type Cursor } from "./cursor";
import type { Label } from "./nodes";
import { isSpace, readQuoted, readWhile, sees, seesQuote, skipBlanks, take } from "./scanner";

function readLabel(cursor: Cursor): Label | undefined {
  const quoted = seesQuote(cursor);
  const label = quoted
    ? readQuoted(cursor)
    : readWhile(cursor, (char) => !isSpace(char) && !"[],|".includes(char));
  skipBlanks(cursor);
  return label || (quoted && label === "") ? { label, quoted } : undefined;
}

/** Reads two or more, up to their `[`. Otherwise it reads nothing, since a lone label may hold a comma. */
export function readSharedLabels(cursor: Cursor): Label[] | undefined {
  const start = cursor.at;
  const labels: Label[] = [];
  for (let label = readLabel(cursor); label; label = readLabel(cursor)) {
    labels.push(label);
    if (labels.length > 1 && sees(cursor, "[")) return labels;
    if (sees(cursor, cursor.close) || !(take(cursor, ",") || take(cursor, "|"))) break;
    spendParsing(cursor, 1, 5);
    readWhile(cursor, isSpace);
  }
  if (labels.length > 1) rewind(cursor, start);
  cursor.at = start;
  return undefined;
}
