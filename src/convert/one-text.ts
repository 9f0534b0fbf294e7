// Joined text as one value, so that it can be passed or filtered.
import { refuseJoined } from "./choices";
import { sure } from "./known";
import {
  asArgument,
  isLiteral,
  literalOf,
  quoted,
  withSteps,
  type Joined,
  type Simple,
} from "./values";
import type { Writer } from "./writer";

const GAP = "…";

/** No step joins two texts, but one value can take the place of a mark in the text around it. */
export function asOneText(writer: Writer, { parts }: Joined, use: string): Simple {
  const values = parts.map((part) =>
    typeof part !== "function" && part.type === "simple" ? part : refuseJoined(use),
  );
  const [value, second] = values.filter((each) => !isLiteral(each));
  const around = values.map((each) => (each === value ? GAP : `${each.literal ?? ""}`)).join("");
  if (!value || second || around.split(GAP).length !== 2) refuseJoined(use);
  writer.findings.assume(value, ["text", "integer", "day"], "joined");
  const text = writer.namedOrEmpty(value);
  const step = `replace(${quoted(GAP)}, ${asArgument(text)})`;
  return { ...withSteps(literalOf(around), [step], sure("text"), [text]), label: value.label };
}
