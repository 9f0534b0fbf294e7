// Comments. Placeholders inside one nest, so that they can be commented out.
import { fail, spendOnPlaceholder, type Cursor, type State } from "./cursor";
import { newPlaceholder, type PlaceholderNode, type TextNode } from "./nodes";
import { inPlaceholder } from "./placeholder-states";
import { isSpace, readQuoted, sees, skipBlanks, take } from "./scanner";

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
function skipComment(cursor: Cursor): boolean {
  const { source, open, close } = cursor;
  const within: Within[] = ["comment"];
  for (let place = within.at(-1); place; place = within.at(-1)) {
    if (cursor.at >= source.length) return false;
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

/** The same text as a plain placeholder, if it is one. */
function readAsPath(cursor: Cursor, from: number): PlaceholderNode | undefined {
  const trial: Cursor = {
    ...cursor,
    source: cursor.source.slice(0, cursor.at),
    at: from,
    nodes: [],
    outer: [],
    node: newPlaceholder(cursor.node.start),
    malformed: undefined,
    keepMalformed: true,
    resume: () => undefined,
  };
  for (let state: State | undefined = inPlaceholder; state;) state = state(trial);
  const [node] = trial.nodes;
  return node?.type === "placeholder" && node.end === cursor.at && !node.inputs ? node : undefined;
}

/** On the `//` after an opener. */
export function inComment(cursor: Cursor): State {
  const { source, open, close, node, at: slashes } = cursor;
  const { start } = node;
  const isClosed = skipComment(cursor);
  // Under `keep`, the template may be a program, whose own comments run to the end of their line.
  const mayBeCode = cursor.keepMalformed && !cursor.trimBlocks;
  if (!isClosed || (mayBeCode && source.slice(start, cursor.at).includes("\n"))) {
    const message = `Unclosed comment: end it, and each ${open} inside it, with ${close}`;
    return fail(cursor, "unclosed-placeholder", message, start);
  }
  spendOnPlaceholder(cursor, node);
  const comment: TextNode = { type: "text", text: "", start, end: cursor.at, isComment: true };
  const mayBePath = !cursor.trimBlocks && !isSpace(source.charAt(slashes + 2));
  const asPath = mayBePath && readAsPath(cursor, slashes);
  if (asPath) comment.asPath = asPath;
  cursor.nodes.push(comment);
  return cursor.resume;
}
