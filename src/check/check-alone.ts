// The checks on one message by itself. `checkTemplate` and a catalogue's checks both run them.
import { attempt, FormatWithError, quote } from "../errors";
import { fillInputs, UNKNOWN_INPUT } from "../formats/inputs";
import { defaultLimits } from "../limits";
import type { Locale } from "../locale/locale";
import type { Settings } from "../options/settings";
import { requireOperand, splitTest } from "../render/logic/write-if";
import { describeForbidden, permitFor, type FieldRules } from "../resolve/fields";
import { readKey } from "../resolve/step";
import { suggest } from "../suggest";
import type { Syntax } from "../syntax/cursor";
import { includedKey, isCounted, type PlaceholderNode } from "../syntax/nodes";
import { describeUnbalanced, findUnbalanced } from "../syntax/tags";
import type { Use } from "../syntax/uses";
import { formatFault } from "./check-format";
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
  { block, format, inputs, start }: PlaceholderNode,
  source: string,
  settings: Settings,
): Generator<Finding> {
  for (const test of block?.kind === "if" ? (block.args ?? []) : []) {
    const fault = test.operand === undefined && attempt(() => requireOperand(splitTest(test)[1]));
    if (fault instanceof FormatWithError) yield toFinding("unknown-format", fault, start);
  }
  const written = block ? isCounted(block) && block.argument : format;
  if (!written) return;
  const fault = formatFault(
    inputs ? fillInputs(written, inputs, source, () => UNKNOWN_INPUT) : written,
    settings,
  );
  if (fault) yield toFinding("unknown-format", fault, start);
}

/** Whether `<@key>` is meant to come from the data or the globals. */
export function isSupplied(use: Use, settings: Settings): boolean {
  if (settings.fields) return !!permitFor(use, settings as FieldRules);
  return readKey(settings.globals, use.node.keys[0]!) !== undefined;
}

function includesOf({ uses }: Parsed): string[] {
  return uses.flatMap(({ node }) => includedKey(node) ?? []);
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
  for (const next of parsed && !(parsed instanceof FormatWithError) ? includesOf(parsed) : []) {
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
  const { start: offset, format } = use.node;
  if (!context.find(key)) {
    if (isSupplied(use, context.settings)) return;
    yield {
      code: "unknown-message",
      message: `There is no message ${quote(key)} to include${suggest(key, context.keys())}`,
      offset,
    };
    return;
  }
  if (format)
    {yield { code: "unknown-format", message: "An included message takes no format", offset };}
  const circle = findCircle(key, context, [], clear);
  if (circle)
    {yield { code: "circular-message", message: circle.map(quote).join(" includes "), offset };}
}

export function* checkAlone(
  { source, nodes, uses }: Parsed,
  context: CheckContext,
): Generator<Finding> {
  const { settings, language } = context;
  const clear = new Set<string>();
  const sound = new Set<string>();
  const unbalanced = findUnbalanced(nodes);
  if (unbalanced)
    {yield {
      code: "unbalanced-tag",
      message: describeUnbalanced(unbalanced),
      offset: unbalanced.start,
    };}
  for (const use of uses) {
    const { node, path } = use;
    const key = includedKey(node);
    if (key !== undefined) {
      yield* checkInclude(key, use, context, clear);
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
      node.block || !sound.has(node.format!) ? [...checkFormat(node, source, settings)] : [];
    if (!faults.length && !node.block) sound.add(node.format!);
    yield* faults;
    if (language && isCounted(node.block)) yield* checkForms(node, language);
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
