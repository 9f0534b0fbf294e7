// i18next's placeholders and nested messages.
import { invalidFormat } from "../../formats/context";
import type { Key, Nesting, Node, PlaceholderNode } from "../../parse/nodes";
import { include } from "../../render/include";
import { readInputValue } from "../../render/inputs";
import { writeFound } from "../../render/missing";
import { emitText } from "../../render/parts";
import type { Binder, Bindings, Field, Lookup, Run, Writing } from "../../render/types";
import { emitValue } from "../../render/write-value";
import { hasOwn, isDate } from "../../resolve/kinds";
import { readKey } from "../../resolve/step";
import { isNumeric } from "../../values/decimal";
import { hasNoText } from "../../values/read-value";
import { applyIntlSteps, bindWithSteps } from "../intl-steps";
import { printAsJavaScript } from "./formats";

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
  if ("constant" in entry) return () => entry.constant;
  if (!("type" in entry)) return bindSpelling(entry, binder);
  const input = binder.lookUp(entry);
  return (run) => asJsonValue(readInputValue(input, run));
}

/** The data, with a nested message's options on top. A copy would run every getter, so this reads through. */
function withOptions(data: unknown, options: Readonly<Record<string, unknown>>): unknown {
  if (!Object.keys(options).length) return data;
  const get = (key: Key): unknown => (hasOwn(options, key) ? options[key] : readKey(data, key));
  return new (class {
    get = get;
    has = (key: Key): boolean => get(key) !== undefined;
  })();
}

/** `usual` writes what the option `onMissing` gives for a message that is not there. */
function bindNesting(node: PlaceholderNode, usual: Writing, binder: Binder): Writing {
  const { key, prefixes, data } = node.nesting!;
  const spellKey = bindSpelling(key, binder);
  const givers = Object.entries(data).map(
    ([name, entry]) => [name, bindOption(entry, binder)] as const,
  );

  function writeIncluded(text: string, firstPart: number | undefined, run: Run): string {
    if (!node.steps) return text;
    // The text is escaped already, so a formatter's result could be neither escaped again nor left.
    if (run.settings.escape) {
      invalidFormat(node.format!, "cannot apply to a nested message under the option escape");
    }
    run.parts?.splice(firstPart!);
    return emitValue(node, text, printAsJavaScript(applyIntlSteps(node, text.trim(), run)), run);
  }

  function write(_: unknown, run: Run, field: Field): string {
    const options = Object.fromEntries(givers.map(([name, give]) => [name, give(run)]));
    const name = (typeof options.ns === "string" ? `${options.ns}:` : "") + spellKey(run).trim();
    const firstPart = run.parts?.length;
    for (const prefix of prefixes) {
      const text = include(prefix + name, withOptions(run.data, options), run);
      if (text !== undefined) return writeIncluded(text, firstPart, run);
    }
    const text = run.settings.includes?.onMissing?.(name);
    if (text === undefined) return writeFound(field, usual, undefined, run);
    // The host's text may well hold the key, and so what the data put into it.
    return node.inputs ? emitValue(node, text, text, run) : emitText(run, text);
  }

  return { write, takesMissing: true };
}

export const i18nextBindings: Bindings = {
  value({ node, format, binder }) {
    const usual = bindWithSteps(node, format, printAsI18next);
    return node.nesting ? bindNesting(node, usual, binder) : usual;
  },
};
