// The other library gets the files' texts as they are, and data made from its own reading of them.
import { TYPE } from "@formatjs/icu-messageformat-parser";
import i18next from "i18next";
import { IntlMessageFormat } from "intl-messageformat";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { loadCatalogue, readMessages } from "../../dist/node.mjs";

const COUNTS = [0, 1, 2, 5, 22, 1500];
const PLURAL_SUFFIX = /(_ordinal)?_(zero|one|two|few|many|other)$/;

function attempt(action) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

/** Each file's locale, group and texts. Which locale a file is for is read from its path. */
function readFiles(folder, catalogue) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => /\.(jsonc?|ya?ml|arb|res[xw]|xlf|xliff)$/.test(path))
    .flatMap((path) => {
      const name = path.replaceAll("\\", "/").replace(/\.\w+$/, "");
      const spelt = (tag) => new RegExp(`(^|[/._])${tag.replaceAll("-", "[-_]")}($|/)`, "i");
      const locale = catalogue.locales.find((tag) => spelt(tag).test(name));
      const group = name.replace(spelt(locale ?? ""), "");
      return locale
        ? [
            {
              locale,
              group,
              isArb: path.endsWith(".arb"),
              texts: readMessages(join(folder, path), { onError() {} }),
            },
          ]
        : [];
    });
}

function icuData(elements, count, data = {}) {
  for (const { type, value, options } of elements) {
    if (type === TYPE.argument) data[value] ??= count % 2 ? `«${value}»` : count;
    else if (type === TYPE.select) {
      data[value] = Object.keys(options).at(COUNTS.indexOf(count) % Object.keys(options).length);
    } else if (type !== TYPE.literal && type !== TYPE.pound) data[value] = count;
    for (const option of Object.values(options ?? {})) icuData(option.value, count, data);
  }
  return data;
}

function* icuCases(files) {
  for (const { locale, group, texts, isArb } of files) {
    for (const [key, text] of Object.entries(texts).filter(([, each]) => each)) {
      const format = attempt(
        () =>
          new IntlMessageFormat(isArb ? text.replaceAll("'", "''") : text, locale, undefined, {
            ignoreTag: true,
          }),
      );
      const all =
        format instanceof Error ? [] : COUNTS.map((count) => icuData(format.getAst(), count));
      yield {
        locale,
        group,
        key,
        renders: all.map((data) => [data, attempt(() => format.format(data))]),
      };
    }
  }
}

function i18nextData(texts, count) {
  const data = { count };
  for (const [, path] of texts.join().matchAll(/\{\{-?\s*([^{},]+?)\s*(?:,[^{}]*)?\}\}/g)) {
    const keys = path.split(".");
    const holder = keys
      .slice(0, -1)
      .reduce(
        (inner, key) => (typeof inner[key] === "object" ? inner[key] : (inner[key] = {})),
        data,
      );
    holder[keys.at(-1)] ??= count % 2 ? `«${path}»` : count;
  }
  return data;
}

function* i18nextCases(files, defaultLocale) {
  const resources = {};
  for (const { locale, group, texts } of files) {
    (resources[locale] ??= {})[group || "translation"] = texts;
  }
  const library = i18next.createInstance();
  // An empty text is untranslated for us too.
  library.init({
    resources,
    fallbackLng: defaultLocale,
    returnEmptyString: false,
    keySeparator: false,
    interpolation: { escapeValue: false },
    initAsync: false,
    showSupportNotice: false,
  });
  for (const { locale, group, texts } of files) {
    const ns = group || "translation";
    const t = library.getFixedT(locale, ns);
    const keys = Object.keys(texts).filter((key) => texts[key]);
    const everyText = [
      ...Object.values(texts),
      ...Object.values(resources[defaultLocale]?.[ns] ?? {}),
    ];
    const data = COUNTS.map((count) => i18nextData(everyText, count));
    for (const key of new Set(keys.map((each) => each.replace(PLURAL_SUFFIX, "")))) {
      const served = data.filter((each) =>
        library.exists(key, { ...each, lng: locale, ns, nsSeparator: false }),
      );
      yield {
        locale,
        group,
        key,
        renders: served.map((each) => [each, t(key, { ...each, nsSeparator: false })]),
      };
    }
  }
}

export function compareFolder(folder, options) {
  const catalogue = loadCatalogue(folder, { ...options, onError() {} });
  const files = readFiles(folder, catalogue);
  const result = { messages: 0, renders: 0, refused: 0, differences: [] };
  for (const { locale, group, key, renders } of (options.syntax === "icu"
    ? icuCases
    : i18nextCases)(files, options.defaultLocale)) {
    const t = catalogue.translator(locale);
    const grouped = `${group.replaceAll("/", ".")}.${key}`;
    const ourKey = t.has(grouped) ? grouped : key;
    const given = renders.filter(([, theirs]) => typeof theirs === "string");
    result.messages++;
    if (!given.length) result.refused++;
    for (const [data, theirs] of given) {
      const ours = attempt(() => t(ourKey, data));
      result.renders++;
      if (ours !== theirs) {
        result.differences.push({ locale, key: ourKey, theirs, ours: String(ours) });
      }
    }
  }
  return result;
}
