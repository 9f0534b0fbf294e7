// A partial as an include. Ours sees only the data, so each name that stood for something else is passed.
import { remember } from "../base/cache";
import { quote } from "../base/errors";
import { unsupported } from "./findings";
import { asOneText } from "./one-text";
import type { Included, Passed } from "./surroundings";
import { asArgument, isPlainName, type Simple, type Value } from "./values";
import type { Writer } from "./writer";

export interface Call {
  readonly name: string;
  /** The names that the tag itself gives. */
  readonly given: ReadonlyMap<string, Simple>;
  /** What any other name of the partial stood for; undefined where that is as it is outside the blocks around the tag. */
  readonly lookUp: Passed;
  /** Whether `lookUp` may give anything. */
  readonly isInScope: boolean;
  /** Whether the old engine indented each of its lines. */
  readonly isIndented?: boolean | undefined;
  readonly isRepeated?: boolean;
}

export const INDENTED = "an indented partial";

function argumentOf([name, value]: readonly [string, Simple]): string {
  if (!isPlainName(name)) {
    unsupported(`a partial's argument with a name like ${quote(name)}`, "give it a plain word");
  }
  return `${name}: ${value.literal === undefined ? asArgument(value) : value.head}`;
}

function reportAbsent(writer: Writer, { name, isInScope }: Call): void {
  // What it prints is not known, and must not be escaped less.
  writer.escapes = true;
  const about = `the partial ${quote(name)}`;
  const remedy =
    "give it in partials, or convert the folder that has it, where no other file may share its name";
  if (isInScope || writer.around.passed) {
    writer.findings.add(
      "unsupported",
      about,
      `The partial ${quote(name)} may read the names around it, which an include must be passed; ${remedy}`,
    );
  } else {
    writer.findings.warn(
      about,
      `The partial ${quote(name)} is not at hand, and prints nothing unless it is in templates; ${remedy}`,
    );
  }
}

/** Calls `write` for each way in which the arguments may be one value each, inside the test for it. */
export function forEachCall(
  writer: Writer,
  [first, ...rest]: readonly (readonly [string, Value])[],
  write: (given: Map<string, Simple>) => void,
): void {
  if (!first) return write(new Map());
  writer.forEach(first[1], (value) => {
    const one = value.type === "simple" ? value : asOneText(writer, value, "passed");
    forEachCall(writer, rest, (others) => write(new Map([[first[0], one], ...others])));
  });
}

export function writeInclude(writer: Writer, call: Call): Included | undefined {
  const { name, given, lookUp, isIndented, isRepeated } = call;
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_./-]*$/u.test(name)) {
    unsupported(
      "a partial's name with signs or blanks",
      `write ${quote(name)} as its path from the folder, or rename it`,
    );
  }
  const found = new Map<string, Simple | undefined>(given);
  const valueOf: Passed = (root) =>
    remember(found, root, () => lookUp(root) ?? writer.passed(root));
  const partial = writer.around.partialOf(name, { passed: valueOf, isRepeated });
  if (!partial) reportAbsent(writer, call);
  if (isIndented && partial?.hasLines !== false) {
    writer.findings.warn(
      INDENTED,
      `Each line of the partial ${quote(name)} was indented as its tag is, and only the first is now`,
    );
  }
  const passed = new Map(given);
  for (const root of partial?.roots ?? []) {
    const value = valueOf(root);
    if (value) passed.set(root, value);
  }
  const hidden = [...(partial?.dataRoots ?? [])].find((root) => passed.has(root));
  if (hidden) {
    unsupported(
      "a partial that reads one name both from @root and from its context",
      `pass ${quote(name)} the first ${quote(hidden)} under another name`,
    );
  }
  const named = Array.from(passed, ([each, value]) => [each, writer.named(value)] as const);
  const args = named.map(argumentOf).join(", ");
  writer.declare(named.flatMap(([, { needs }]) => needs));
  writer.add("value", `@${partial?.key ?? name}${args && `(${args})`}`);
  return partial;
}
