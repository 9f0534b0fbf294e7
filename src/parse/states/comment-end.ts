// Where a comment ends. Placeholders inside one nest, so that they can be commented out.
import { readQuoted, sees, skipBlanks, take } from "../scanner";
import { rewind, spendParsing, type Cursor } from "./cursor";

/** What a comment holds need not be well formed, so this follows only where each of these ends. */
type Within = "comment" | "placeholder" | "branch";

/** After an opener that is not doubled. */
function opened(cursor: Cursor): Within {
  skipBlanks(cursor);
  return sees(cursor, "//") ? "comment" : "placeholder";
}

// Each of many nested comments would count the rest of their closers again.
const LONGEST_RUN = 33;

/** On a closer in a comment's own text. Pairs are escapes, and of an odd number the first ends it. */
function takeCommentEnd(cursor: Cursor): boolean {
  const start = cursor.at;
  let count = 0;
  const most = cursor.doublesCloser ? LONGEST_RUN : 1;
  while (count < most && take(cursor, cursor.close)) count++;
  if (count % 2) cursor.at = start + cursor.close.length;
  return count % 2 === 1;
}

/** Moves past the comment's closer; false where it has none. */
export function skipComment(cursor: Cursor): boolean {
  const { source, open, close } = cursor;
  // Under `keep`, the template may be a program, whose own comments run to the end of their line.
  const endsWithLine = cursor.keepMalformed && !cursor.trimBlocks;
  const within: Within[] = ["comment"];
  const start = cursor.at;
  for (let place = within.at(-1); place; place = within.at(-1)) {
    if (cursor.at >= source.length || (endsWithLine && source[cursor.at] === "\n")) {
      // It will be read again as text, and perhaps each opener in it as another comment.
      const steps = (cursor.at - start) >> 1;
      if (cursor.keepMalformed) spendParsing(cursor, steps, steps);
      return false;
    }
    if (place === "comment" && sees(cursor, close)) {
      if (takeCommentEnd(cursor)) within.pop();
    } else if (take(cursor, place === "branch" ? "]" : close)) {
      within.pop();
    } else if (take(cursor, open)) {
      if (!take(cursor, open)) within.push(opened(cursor));
    } else if (place !== "comment" && take(cursor, "[")) {
      within.push("branch");
    } else if (place === "placeholder" && sees(cursor, '"')) {
      readQuoted(cursor);
    } else {
      cursor.at++;
    }
  }
  return true;
}

/** Moves past a comment that stands between two branches, if one is next. */
export function takeComment(cursor: Cursor): boolean {
  const start = cursor.at;
  if (take(cursor, cursor.open) && opened(cursor) === "comment" && skipComment(cursor)) return true;
  rewind(cursor, start);
  return false;
}
