// The declaration file that `loadCatalogue<Messages>` and `createCatalogue<Messages>` take.
import { attempt, FormatWithError } from "../base/errors";
import { KeyForms, messageKeys } from "../catalogue/key-forms";
import { originalKeys, parseRulesOf, type CatalogueState } from "../catalogue/state";
import { parseTemplate } from "../parse/parse";
import type { ValuesMark } from "../typing/catalogue";
import { literal } from "./module-writer";
import { Outlines, type Outlined } from "./outline";

const VALUES_MARK: ValuesMark = " <// values> ";

/** How the file starts, by which a later run knows that it may replace it. */
export const DECLARATIONS_HEADER = "// Written by `format-with types`";

/** A fenced block, so that the editor shows the text as it is. */
export function docComment(text: string, indent: string = ""): string {
  const fence = "`".repeat(
    (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3),
  );
  const safe = text
    .replace(/(\*|<(?=\/script))(?=\/)/gi, "$&\\")
    .replace(/(?<=^|\s)@/g, "\\@")
    .replace(/\p{Cs}/gu, "\ufffd");
  const lines = [`${fence}text`, ...safe.split(/\r\n|[\r\n\u2028\u2029]/), fence];
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"]
    .map((line) => `${indent}${line}\n`)
    .join("");
}

/** The other names by which i18next calls a key: with a colon after its group, or without the default group. */
function otherNames(key: string, prefix: string = ""): string[] {
  const group = prefix.slice(0, -1).replaceAll(".", "/");
  return [
    ...(group ? [`${group}:${key.slice(prefix.length)}`] : []),
    ...(key.startsWith("translation.") ? [key.slice(key.indexOf(".") + 1)] : []),
  ];
}

/** The file's text, and the keys whose data goes unchecked because their messages do not parse. */
export function declareMessages(state: CatalogueState): { text: string; unchecked: string[] } {
  const originals = originalKeys(state);
  const forms = new KeyForms(originals.keys(), state.settings);
  const { settings } = state;
  const treeOf = (key: string): Outlined | undefined => {
    const translation = originals.get(key);
    if (!translation) return undefined;
    const source = translation.messages.texts.get(key)!;
    const nodes = attempt(() => parseTemplate(source, parseRulesOf(translation, key)));
    return nodes instanceof FormatWithError ? undefined : { source, nodes };
  };
  const outlines = new Outlines(treeOf, settings);

  const members = new Map<string, string>();
  for (const key of messageKeys(state)) {
    const form = originals.has(key)
      ? key
      : (forms.formsOf(key).find((each) => each.endsWith("_other")) ?? forms.formsOf(key)[0]!);
    const { texts, origins } = originals.get(form)!.messages;
    const [paths, values] = [false, true].map((forValues) =>
      outlines.of(form, forValues, form !== key),
    );
    const type =
      paths === undefined
        ? "string"
        : JSON.stringify(values === paths ? paths : paths + VALUES_MARK + values);
    const names = forms.formsOf(key).length
      ? otherNames(key, origins.get(form)?.prefix).filter((name) => !originals.has(name))
      : [];
    for (const name of [key, ...names]) {
      members.set(name, `${docComment(texts.get(form)!, "  ")}  ${literal(name)}: ${type};\n`);
    }
  }
  const head = `${DECLARATIONS_HEADER}. Each type outlines the data that its message needs.\n\n`;
  return {
    text: `${head}export interface Messages {\n${[...members.values()].join("")}}\n`,
    unchecked: [...originals.keys()].filter((key) => outlines.of(key, false) === undefined),
  };
}
