// The state of a comment.
import { newPlaceholder, type PlaceholderNode, type TextNode } from "../nodes";
import { isSpace } from "../scanner";
import { skipComment } from "./comment-end";
import { failUnclosed, spendOnPlaceholder, type Cursor, type State } from "./cursor";
import { inPlaceholder } from "./placeholder";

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
  const { source, node, at: slashes } = cursor;
  const { start } = node;
  if (!skipComment(cursor)) return failUnclosed(cursor, "comment");
  spendOnPlaceholder(cursor, node);
  const comment: TextNode = { type: "text", text: "", start, end: cursor.at, isComment: true };
  const mayBePath = !cursor.trimBlocks && !isSpace(source.charAt(slashes + 2));
  const asPath = mayBePath && readAsPath(cursor, slashes);
  if (asPath) comment.asPath = asPath;
  cursor.nodes.push(comment);
  return cursor.resume;
}
