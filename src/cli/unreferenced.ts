// `check --source`: the keys that no code spells.
import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { KeyForms } from "../catalogue/key-forms";
import { originalKeys, type CatalogueState } from "../catalogue/state";
import { diagnose, toProblem } from "../check/diagnostic";
import type { Problem } from "../check/problem";
import { markedUtf16 } from "../files/decode";
import { onFile } from "../files/file-error";
import { listFiles } from "../files/list-files";
import { readBytes } from "../files/read-messages";
import { headerOf } from "../generate/compile-catalogue";
import { DECLARATIONS_HEADER } from "../generate/declarations";
import { Sources } from "../generate/sources";
import { Spellings } from "./spellings";
import { InputError } from "./usage";

const CODE =
  /\.([cm]?[jt]sx?|vue|svelte|astro|mdx|html?|ejs|hbs|handlebars|njk|pug|liquid|cs|cshtml|razor|xaml)$/i;

function readCode(file: string): string {
  const bytes = readBytes(file);
  return new TextDecoder(markedUtf16(bytes)).decode(bytes);
}

/** What we write spells every key. A formatter may have changed its line ends. */
function isGenerated(file: string, text: string): boolean {
  return [headerOf(basename(file)).trimEnd(), DECLARATIONS_HEADER].some((header) =>
    text.slice(0, 500).includes(header),
  );
}

function spellingsIn(paths: readonly string[]): Spellings {
  const spellings = new Spellings();
  for (const path of paths) {
    const isFolder = onFile(path, () => statSync(path)).isDirectory();
    const files = isFolder
      ? listFiles(path).flatMap((name) => (CODE.test(name) ? join(path, name) : []))
      : [path];
    const texts = files.map(readCode).filter((text, index) => !isGenerated(files[index]!, text));
    if (!texts.length) {
      throw new InputError(`${path} holds no code to search; give --source your own code's folder`);
    }
    for (const text of texts) spellings.add(text);
  }
  return spellings;
}

/** The names by which code may call a key. i18next leaves out its group, its context and its plural form. */
function namesOf(key: string, prefix: string, hasForms: boolean): string[] {
  if (!hasForms) return [key];
  const bases = [key, ...Array.from(key.matchAll(/_/g), ({ index }) => key.slice(0, index))];
  const group = prefix.slice(0, -1).replaceAll(".", "/");
  return bases.flatMap((base) => {
    const inGroup = base.slice(prefix.length);
    return [
      base,
      base.replace(".", ":"),
      base.replace(/^translation\./, ""),
      inGroup,
      `${group}:${inGroup}`,
    ];
  });
}

export function findUnreferenced(state: CatalogueState, paths: readonly string[]): Problem[] {
  const spellings = spellingsIn(paths);
  const sources = new Sources(state);
  const originals = originalKeys(state);
  const used = new Set<string>();
  for (const [key, { messages }] of originals) {
    const { prefix = "" } = messages.origins.get(key) ?? {};
    if (namesOf(key, prefix, sources.hasForms).some((name) => spellings.has(name))) used.add(key);
  }
  for (const key of used) {
    for (const translation of state.translations.values()) {
      const source = sources.get(translation, key);
      for (const included of source ? sources.includedBy(source) : []) used.add(included);
    }
  }
  // A message that a folder gives under two keys is used by either.
  const placeOf = (key: string): string => {
    const { messages } = originals.get(key)!;
    const { file, line } = messages.origins.get(key) ?? {};
    return JSON.stringify([file, line, messages.texts.get(key)]);
  };
  const isRepeat = (key: string): boolean =>
    originals.get(key)?.messages.origins.get(key)?.standing === "repeat";
  const usedAsRepeat = new Set([...used].filter(isRepeat).map(placeOf));
  const forms = new KeyForms(originals.keys(), state.settings);
  return [...originals].flatMap(([key, { locale, messages }]) => {
    const isLaterForm = (forms.formsOf(key)[0] ?? key) !== key;
    if (used.has(key) || isLaterForm || isRepeat(key) || usedAsRepeat.has(placeOf(key))) return [];
    return toProblem(
      diagnose("unreferenced", { paths: paths.join(" or "), keys: "this key" }),
      locale.tag,
      key,
      messages.origins.get(key),
    );
  });
}
