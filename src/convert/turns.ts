// One turn of a loop, and how a partial is passed it.
import { unsupported } from "./findings";
import { NIL } from "./known";
import { UNNAMED } from "./surroundings";
import type { Simple } from "./values";
import type { Writer } from "./writer";

/** Each is asked for only where it is used, since a position then needs a name, and a list an argument. */
export interface Turn {
  readonly list: () => Simple;
  readonly position: () => Simple;
}

/** What a tag in this turn passes under this name. */
export function inTurn(turn: Turn | undefined, name: string): Simple | undefined {
  if (name === UNNAMED.position) return turn?.position();
  return name === UNNAMED.list ? turn?.list() : undefined;
}

/** The turn in which this partial is included. */
export function passedTurn(writer: Writer): Turn | undefined {
  const position = writer.passed(UNNAMED.position);
  if (!position || position.known === NIL) return undefined;
  return { position: () => position, list: () => writer.passed(UNNAMED.list)! };
}

export function refuseOuterTurn(): never {
  return unsupported("an outer loop's position in a partial", "pass it by a name");
}
