// i18next's placeholders and nested messages.
import type { ForeignNode } from "../../dialects/nodes";
import { invalidFormat } from "../../formats/context";
import { printAsJavaScript } from "../../formats/foreign/i18next-formats";
import { hasOwn, isDate } from "../../resolve/kinds";
import { readKey } from "../../resolve/step";
import type { Key, Node } from "../../syntax/nodes";
import { isNumeric } from "../../values/decimal";
import { hasNoText } from "../../values/read-value";
import type { Field } from "../field";
import { takingMissing } from "../logic/adapt";
import { include, type IncludingSettings } from "../logic/include";
import { lacksInput, readInputValue, writeLacking } from "../logic/inputs";
import { writeMissing } from "../render";
import { emitText, type Run } from "../run";
import { writeValue } from "../write-value";
import { applyForeignSteps, foreignWriter } from "./steps";

/** Objects that print themselves, or cannot print, are left to our own rules. */
export function printAsI18next(value: unknown): string | undefined {
  const isPrimitive = typeof value === "number" || typeof value === "bigint";
  return isPrimitive || isDate(value) || (Array.isArray(value) && !hasNoText(value))
    ? printAsJavaScript(value)
    : undefined;
}

const writeInterpolation = /* @__PURE__ */ foreignWriter(printAsI18next);

function spell(nodes: readonly Node[], run: Run): string {
  return nodes
    .map((node) =>
      node.type === "text"
        ? node.text
        : printAsJavaScript(applyForeignSteps(node, readInputValue(node, run), run)),
    )
    .join("");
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

function writeNesting(field: Field, _: unknown, run: Run): string {
  const node: ForeignNode = field.node;
  const { key, prefixes, data } = node.nesting!;
  if (lacksInput(node, run)) return writeLacking(node, run);
  const options = Object.fromEntries(
    Object.entries(data).map(([name, entry]) => {
      if ("constant" in entry) return [name, entry.constant];
      return [name, "type" in entry ? asJsonValue(readInputValue(entry, run)) : spell(entry, run)];
    }),
  );
  const name = (typeof options.ns === "string" ? `${options.ns}:` : "") + spell(key, run).trim();
  const written = run.parts?.length;
  for (const prefix of prefixes) {
    const text = include(prefix + name, withOptions(run.scope.data, options), run);
    if (text === undefined) continue;
    if (!node.steps) return text;
    // The text is escaped already, so a formatter's result could be neither escaped again nor left.
    if (run.settings.escape) {
      invalidFormat(node.format!, "cannot apply to a nested message under the option escape");
    }
    run.parts?.splice(written!);
    return writeValue(
      field,
      text,
      run,
      printAsJavaScript(applyForeignSteps(node, text.trim(), run)),
    );
  }
  const text = (run.settings as IncludingSettings).includes?.onMissing?.(name);
  // The host's text may well hold the key, and so what the data put into it.
  if (text !== undefined) {
    return node.inputs ? writeValue(field, text, run, text) : emitText(run, text);
  }
  return writeMissing({ ...field, write: writeInterpolation }, run);
}

/** i18next writes the value into JSON, where a numeral is a number. */
function asJsonValue(value: unknown): unknown {
  return typeof value === "string" && isNumeric(value) ? +value : value;
}

const nestingWriter = /* @__PURE__ */ takingMissing(writeNesting);

export function adaptI18next(field: Field): void {
  field.format = "";
  field.write = (field.node as ForeignNode).nesting ? nestingWriter : writeInterpolation;
}
