// The checks on one message by itself. `checkTemplate` and a catalogue's checks both run them.
import type { ForeignNode } from "../dialects/nodes";
import { attempt, FormatWithError, quote } from "../errors";
import type { KeyedDialect } from "../features/syntaxes";
import { formatWithoutData } from "../formats/inputs";
import { defaultLimits } from "../limits";
import type { Locale } from "../locale/locale";
import type { Settings } from "../options/settings";
import { requireOperand, splitTest } from "../render/logic/write-if";
import { describeForbidden, permitFor, type FieldRules } from "../resolve/fields";
import { readKey } from "../resolve/step";
import { suggest } from "../suggest";
import type { Syntax } from "../syntax/cursor";
import { includedKey, isCounted } from "../syntax/nodes";
import { describeUnbalanced, findUnbalanced } from "../syntax/tags";
import type { Use } from "../syntax/uses";
import { foreignFault, formatDoubt, formatFault } from "./check-format";
import { checkForms } from "./check-forms";
import type { Parsed } from "./parsed";
import { toFinding, type Finding } from "./problem";

export interface CheckContext {
  readonly settings: Settings;
  /** Undefined skips the checks of plural forms. */
  readonly language: Locale | undefined;
  /** The message or template with this key: undefined if there is none, and an error if it does not parse. */
  readonly find: (key: string) => Parsed | FormatWithError | undefined;
  readonly keys: () => string[];
}

function* checkFormat(
  node: ForeignNode,
  { source, syntax }: Parsed,
  settings: Settings,
): Generator<Finding> {
  const { block, start } = node;
  if (node.steps) {
    const fault = foreignFault(node, syntax.dialect as KeyedDialect, settings);
    if (fault) yield toFinding("unknown-format", fault, start);
    return;
  }
  for (const test of block?.kind === "if" ? (block.args ?? []) : []) {
    const fault = test.operand === undefined && attempt(() => requireOperand(splitTest(test)[1]));
    if (fault instanceof FormatWithError) yield toFinding("unknown-format", fault, start);
  }
  const format = formatWithoutData(node, source);
  const fault = format && formatFault(format, settings);
  if (fault) yield toFinding("unknown-format", fault, start);
  const doubt = format && !fault && formatDoubt(format, settings);
  if (doubt) yield { code: "doubtful-format", message: doubt, offset: start };
}

/** Whether `<@key>` is meant to come from the data or the globals. */
function isSupplied(use: Use, settings: Settings): boolean {
  if (settings.fields) return !!permitFor(use, settings as FieldRules);
  return readKey(settings.globals, use.node.keys[0]!) !== undefined;
}

/** The key that a placeholder includes. Undefined also where it depends on the data. */
function targetOf(node: ForeignNode, context: CheckContext): string | undefined {
  const key = includedKey(node);
  if (!node.nesting) return key;
  const { data, prefixes } = node.nesting;
  if (node.nesting.key.some(({ type }) => type === "placeholder")) return undefined;
  const name = (data.ns && "constant" in data.ns ? `${String(data.ns.constant)}:` : "") + key;
  return prefixes.map((prefix) => prefix + name).find((each) => context.find(each)) ?? name;
}

export function includesOf({ uses }: Parsed, context: CheckContext): string[] {
  return uses.flatMap(({ node }) => targetOf(node, context) ?? []);
}

/** The keys on the way to a circle, if following the includes from `key` meets one. */
function findCircle(
  key: string,
  context: CheckContext,
  trail: string[],
  clear: Set<string>,
): string[] | undefined {
  if (trail.includes(key)) return [...trail, key];
  const parsed =
    clear.has(key) || trail.length > defaultLimits.nesting ? undefined : context.find(key);
  for (const next of parsed && !(parsed instanceof FormatWithError)
    ? includesOf(parsed, context)
    : []) {
    const circle = findCircle(next, context, [...trail, key], clear);
    if (circle) return circle;
  }
  clear.add(key);
  return undefined;
}

function* checkInclude(
  key: string,
  use: Use,
  context: CheckContext,
  clear: Set<string>,
): Generator<Finding> {
  const { start: offset, format, nesting }: ForeignNode = use.node;
  if (!context.find(key)) {
    if (isSupplied(use, context.settings)) return;
    yield {
      code: "unknown-message",
      message: `There is no message ${quote(key)} to include${suggest(key, context.keys())}`,
      offset,
    };
    return;
  }
  if (format && !nesting) {
    yield { code: "unknown-format", message: "An included message takes no format", offset };
  }
  const circle = findCircle(key, context, [], clear);
  if (circle) {
    yield { code: "circular-message", message: circle.map(quote).join(" includes "), offset };
  }
}

export function* checkAlone(parsed: Parsed, context: CheckContext): Generator<Finding> {
  const { source, nodes, uses } = parsed;
  const { settings, language } = context;
  const clear = new Set<string>();
  const sound = new Set<string>();
  const unbalanced = findUnbalanced(nodes);
  if (unbalanced) {
    yield {
      code: "unbalanced-tag",
      message: describeUnbalanced(unbalanced),
      offset: unbalanced.start,
    };
  }
  for (const use of uses) {
    const { node, path } = use;
    if (includedKey(node) !== undefined) {
      const key = targetOf(node, context);
      if (key !== undefined) yield* checkInclude(key, use, context, clear);
      continue;
    }
    if (settings.fields && path && !permitFor(use, settings as FieldRules)) {
      yield {
        code: "unknown-placeholder",
        message: describeForbidden(path, settings as FieldRules),
        offset: node.start,
      };
    }
    // Many placeholders share a few formats.
    const faults =
      node.block || !sound.has(node.format!) ? [...checkFormat(node, parsed, settings)] : [];
    if (!faults.length && !node.block) sound.add(node.format!);
    yield* faults;
    if (language && isCounted(node.block)) yield* checkForms(node, source, language);
  }
}

export function* checkFullWidth(source: string, { open, close }: Syntax): Generator<Finding> {
  const either = (delimiter: string): string =>
    [...delimiter]
      .map((char) => {
        const code = char.codePointAt(0)!;
        return `[\\u{${code.toString(16)}}${code < 127 ? `\\u{${(code + 0xfee0).toString(16)}}` : ""}]`;
      })
      .join("");
  if (!/[！-～]/.test(source)) return;
  const shape = new RegExp(
    `${either(open)}[\\p{L}\\p{N}_. ]{1,60}(?:[,:：].{0,40}?)?${either(close)}`,
    "gu",
  );
  for (const { 0: found, index: offset } of source.matchAll(shape)) {
    if (found.startsWith(open) && found.endsWith(close)) continue;
    yield {
      code: "full-width-delimiter",
      message: `A full-width delimiter is plain text; write ${open} and ${close}`,
      offset,
    };
  }
}
