// i18next's placeholders and nested messages.
import { invalidFormat, spendSteps } from "../../formats/context";
import { STEPS_PER_NEW } from "../../formats/intl-costs";
import type { Nesting, Node, PlaceholderNode } from "../../parse/nodes";
import { include } from "../../render/include";
import { readInputValue } from "../../render/inputs";
import { writeFound } from "../../render/missing";
import { emitText } from "../../render/parts";
import type { Binder, Bindings, Field, Lookup, Run, Writing } from "../../render/types";
import { emitValue } from "../../render/write-value";
import { isDate } from "../../resolve/kinds";
import { readKey, type Properties } from "../../resolve/step";
import { isNumeric } from "../../values/decimal";
import { hasNoText } from "../../values/read-value";
import { applyIntlSteps, bindWithSteps } from "../intl-steps";
import { printAsJavaScript } from "./formats";
import { findByI18nextKey, formOf } from "./keys";
import { textsOf, withOptions, withReplaced } from "./options";

/** Objects that print themselves, or cannot print, are left to our own rules. */
export function printAsI18next(value: unknown): string | undefined {
  const isPrimitive = typeof value === "number" || typeof value === "bigint";
  return isPrimitive || isDate(value) || (Array.isArray(value) && !hasNoText(value))
    ? printAsJavaScript(value)
    : undefined;
}

type Giver = (run: Run) => unknown;

/** Text with placeholders in it. */
function bindSpelling(nodes: readonly Node[], binder: Binder): (run: Run) => string {
  const pieces = nodes.map((node) => (node.type === "text" ? node.text : binder.lookUp(node)));
  const spell = (piece: string | Lookup, run: Run): string =>
    typeof piece === "string"
      ? piece
      : printAsJavaScript(applyIntlSteps(piece.node, readInputValue(piece, run), run));
  return (run) => pieces.map((piece) => spell(piece, run)).join("");
}

/** i18next writes the value into JSON, where a numeral is a number. */
function asJsonValue(value: unknown): unknown {
  return typeof value === "string" && isNumeric(value) ? +value : value;
}

function bindOption(entry: Nesting["data"][string], binder: Binder): Giver {
  if ("constant" in entry) {
    const { constant, members } = entry;
    const give = members && bindOptions(members, binder);
    if (!give) return () => constant;
    return Array.isArray(constant) ? (run) => Object.values(give(run)) : give;
  }
  if (!("type" in entry)) return bindSpelling(entry, binder);
  const input = binder.lookUp(entry);
  return (run) => asJsonValue(readInputValue(input, run));
}

function bindOptions(entries: Nesting["data"], binder: Binder): (run: Run) => Properties {
  const givers = Object.entries(entries).map(
    ([name, entry]) => [name, bindOption(entry, binder)] as const,
  );
  return (run) => Object.fromEntries(givers.map(([name, give]) => [name, give(run)]));
}

/** `usual` writes what the option `onMissing` gives for a message that is not there. */
function bindNesting(node: PlaceholderNode, usual: Writing, binder: Binder): Writing {
  const { key, prefixes, data } = node.nesting!;
  const spellKey = bindSpelling(key, binder);
  const giveOptions = bindOptions(data, binder);
  const { ns, joinArrays } = data;
  const isGroupSure = !!ns && "constant" in ns;
  // The separator joins the items' own text, so the data must not give it.
  const joiner = joinArrays && "constant" in joinArrays ? joinArrays.constant : undefined;
  const separator = typeof joiner === "string" ? joiner : undefined;

  /** An `ns` from the data may be no more than data. */
  function keysFor(name: string, groups: readonly string[]): string[] {
    const grouped = groups.map((group) => `${group}:${name}`);
    const prefixed = (each: string): string[] => prefixes.map((prefix) => prefix + each);
    return isGroupSure && groups.length
      ? grouped.flatMap(prefixed)
      : [...grouped, ...prefixed(name)];
  }

  /** The host's text, or a default, may well hold what the data put into it. */
  function writeStandIn(text: string, run: Run): string {
    return node.inputs ? emitValue(node, text, text, run) : emitText(run, text);
  }

  function writeIncluded(text: string, firstPart: number | undefined, run: Run): string {
    if (!node.steps) return text;
    // The text is escaped already, so a formatter's result could be neither escaped again nor left.
    if (run.settings.escape) {
      invalidFormat(node.format!, "cannot apply to a nested message under the option escape");
    }
    run.parts?.all.splice(firstPart!);
    return emitValue(node, text, printAsJavaScript(applyIntlSteps(node, text.trim(), run)), run);
  }

  function write(_: unknown, run: Run, field: Field): string {
    const options = giveOptions(run);
    const given = withReplaced(withOptions(run.data, options), options);
    const groups = textsOf(readKey(given, "ns"));
    const locales = textsOf(options.lng);
    // Each new tag is parsed, and matched to the catalogue's.
    spendSteps(run, locales.length * STEPS_PER_NEW.other);
    const form = formOf(given) + (locales.length ? ` in ${locales.join()}` : "");
    const name = spellKey(run).trim();
    const firstPart = run.parts?.all.length;
    for (const key of keysFor(name, groups)) {
      const text = include(key, given, run, { form, locales, separator });
      if (text !== undefined) return writeIncluded(text, firstPart, run);
    }
    const { locale, language = locale, includes } = run.settings;
    const own = findByI18nextKey("defaultValue", given, language, (each) => readKey(options, each));
    if (own !== undefined) {
      const text = printAsJavaScript(own);
      return writeIncluded(
        node.steps ? emitText(run, text) : writeStandIn(text, run),
        firstPart,
        run,
      );
    }
    const text = includes?.onMissing?.(ns && groups[0] ? `${groups[0]}:${name}` : name);
    return text === undefined ? writeFound(field, usual, undefined, run) : writeStandIn(text, run);
  }

  return { write, takesMissing: true };
}

export const i18nextBindings: Bindings = {
  value({ node, format, binder }) {
    const usual = bindWithSteps(node, format, printAsI18next);
    return node.nesting ? bindNesting(node, usual, binder) : usual;
  },
};
