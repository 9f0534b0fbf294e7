// A call's options, as far as a check needs them. No code of the user's is run.
import type { Node } from "estree";
import { untrustedLimits } from "../base/limits";
import { isObject } from "../resolve/kinds";
import { syntaxNamed } from "../syntaxes/table";
import { oursAt, type ListedFunction } from "./calls";
import { definitionOf, type Code } from "./code";
import { membersOf, originOf, UNKNOWN, valueOf } from "./constants";

export type LintOptions = Record<string, unknown>;

/** The options of which only the names matter, and what stands in for each member. */
const STAND_INS = new Map<string, unknown>([
  ["formatters", String],
  ["patterns", /./],
  ["globals", ""],
]);

const HOOKS = ["customFormat", "escape", "onMissing"];

/** Whatever their values, these make no sound template faulty. */
const HARMLESS = /^(locale|timeZone|currency|symbols|now|isolate|limits|strict)$/;

/** These are for other calls than the check. */
const UNCHECKED = ["use", "onAmbiguous"];

function standIns(option: string, names: Iterable<string>): LintOptions {
  return Object.fromEntries(Array.from(names, (name) => [name, STAND_INS.get(option)]));
}

function isFunction(node: Node, code: Code): boolean {
  if (node.type === "Identifier") return definitionOf(node, code)?.type === "FunctionName";
  return node.type.endsWith("FunctionExpression");
}

/** An option's value, or a stand-in for it; `UNKNOWN` where the file does not tell. */
export function optionAt(name: string, node: Node, code: Code): unknown {
  if (STAND_INS.has(name)) {
    const members = membersOf(node, code);
    return members ? standIns(name, members.keys()) : UNKNOWN;
  }
  if (HOOKS.includes(name) && isFunction(originOf(node, code), code)) return String;
  const imported = /^(syntax|limits)$/.test(name) ? oursAt(node, code)?.name : undefined;
  if (imported === "untrustedLimits") return untrustedLimits;
  if (imported === "icu" || imported === "i18next") return syntaxNamed(imported);
  return valueOf(node, code);
}

function optionToCheck(name: string, node: Node, code: Code): unknown {
  const value = UNCHECKED.includes(name) ? undefined : optionAt(name, node, code);
  return value === UNKNOWN && HARMLESS.test(name) ? undefined : value;
}

/** Undefined where they cannot be known. */
export function optionsAt(node: Node, code: Code): LintOptions | undefined {
  const members = membersOf(node, code);
  const entries =
    members &&
    Array.from(members, ([name, each]) => [name, optionToCheck(name, each, code)] as const);
  return entries?.every(([, value]) => value !== UNKNOWN) ? Object.fromEntries(entries) : undefined;
}

/** ESLint wants a rule's options to be plain data, so a syntax and a formatter go by name. */
function fromPlainData(config: Readonly<LintOptions>): LintOptions {
  const entries = Object.entries(config).map(([name, value]): [string, unknown] => {
    if (name === "syntax" && typeof value === "string") return [name, syntaxNamed(value)];
    if (!STAND_INS.has(name) || !isObject(value)) return [name, value];
    return [name, standIns(name, Array.isArray(value) ? value.map(String) : Object.keys(value))];
  });
  return Object.fromEntries(entries);
}

/** A function of the user's: its options, and where it takes the template, from 0. */
interface FunctionOptions extends LintOptions {
  readonly argument?: number;
}

/** The rule's own options: those of every call, and beside them those of some. */
export interface RuleOptions extends LintOptions {
  readonly defaults?: LintOptions;
  readonly functions?: Readonly<Record<string, FunctionOptions>>;
  readonly reportUnchecked?: boolean;
}

export const FUNCTIONS_SCHEMA = {
  type: "object",
  additionalProperties: {
    type: "object",
    properties: { argument: { type: "integer", minimum: 0 } },
  },
} as const;

export interface Bases {
  readonly forAll: LintOptions;
  readonly forMethod: LintOptions;
  readonly byFunction: ReadonlyMap<string, ListedFunction & { readonly options: LintOptions }>;
  readonly reportUnchecked: boolean;
}

export function basesOf({
  defaults,
  functions = {},
  reportUnchecked = false,
  ...rest
}: RuleOptions = {}): Bases {
  const over = (added?: LintOptions): LintOptions => fromPlainData({ ...rest, ...added });
  const listed = Object.entries(functions).map(
    ([name, { argument = 0, ...options }]) =>
      [name, { argument, isQuery: "marker" in options, options: over(options) }] as const,
  );
  return {
    forAll: over(),
    forMethod: over(defaults),
    byFunction: new Map(listed),
    reportUnchecked,
  };
}
