// A partial as an include. Ours sees only the data, so each name that stood for something else is passed.
import { quote } from "../base/errors";
import { unsupported } from "./findings";
import { memberOf } from "./known";
import { asArgument, isPlainName, type Simple } from "./values";
import type { Included, Writer } from "./writer";

export interface Call {
  readonly name: string;
  /** The names that the tag itself gives. */
  readonly given: ReadonlyMap<string, Simple>;
  /** What any other name of the partial stood for; undefined where that is the data's own. */
  readonly lookUp: (root: string) => Simple | undefined;
  /** Whether `lookUp` may give anything. */
  readonly isInScope: boolean;
  /** Whether the old engine indented each of its lines. */
  readonly isIndented?: boolean | undefined;
}

function argumentOf([name, value]: readonly [string, Simple]): string {
  if (!isPlainName(name)) {
    unsupported(`a partial's argument with a name like ${quote(name)}`, "give it a plain word");
  }
  return `${name}: ${value.literal === undefined ? asArgument(value) : value.head}`;
}

export function writeInclude(writer: Writer, call: Call): Included | undefined {
  const { name, given, lookUp, isInScope, isIndented } = call;
  const { findings, around } = writer;
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_./-]*$/u.test(name)) {
    unsupported("a partial's name with signs or blanks", `rename ${quote(name)}`);
  }
  const partial = around.partialOf(name);
  const about = `the partial ${quote(name)}`;
  if (!partial) {
    // What it prints is not known, and must not be escaped less.
    writer.escapes = true;
    const remedy = "give it in partials, or convert the folder that has it";
    if (isInScope) {
      findings.add(
        "unsupported",
        about,
        `The partial ${quote(name)} may read the names around it, which an include must be passed; ${remedy}`,
      );
    } else {
      findings.warn(
        about,
        `The partial ${quote(name)} is not at hand, and prints nothing unless it is in templates; ${remedy}`,
      );
    }
  }
  if (isIndented && partial?.hasLines !== false) {
    findings.warn(
      "an indented partial",
      `Each line of the partial ${quote(name)} was indented as its tag is, and only the first is now`,
    );
  }
  const passed = new Map(given);
  for (const root of partial?.roots ?? []) {
    const value = given.get(root) ?? lookUp(root);
    if (!value) writer.roots.add(root);
    else passed.set(root, value);
    const assumed = memberOf(around.known, root);
    if (
      value &&
      assumed.isSure &&
      value.literal !== null &&
      (!value.known.isSure ||
        value.known.kind !== assumed.kind ||
        assumed.members ||
        assumed.item ||
        (value.known.mayBeNil && !assumed.mayBeNil))
    ) {
      findings.warn(
        "a partial's name that is a field too",
        `The partial ${quote(name)} takes ${quote(root)} for the field of that name, and here it is another value`,
      );
    }
  }
  if (partial?.rootBound && (isInScope || passed.size)) {
    unsupported(`a partial that has ${partial.rootBound}`, `write ${quote(name)} out in its place`);
  }
  writer.rootBound ??= partial?.rootBound;
  const named = Array.from(passed, ([each, value]) => [each, writer.named(value)] as const);
  const args = named.map(argumentOf).join(", ");
  writer.declare(named.flatMap(([, { needs }]) => needs));
  writer.add("value", `@${name}${args && `(${args})`}`);
  return partial;
}
