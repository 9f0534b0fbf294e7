// Catalogues from folders and from memory, read by several readers.
import { createRandom } from "../../random.mjs";
import { outcomeOf, outcomesOfProblems } from "../outcome.mjs";
import { dataFor, GENERATIONS, times } from "./calls.mjs";
import { DATA, generateFolder, KEYS, READERS, writeFolder } from "./folders.mjs";
import { delimit, pickOptions } from "./options.mjs";
import { generateTemplate } from "./templates.mjs";

const QUIET = { defaultLocale: "en", onError() {} };

/** The text for each reader and key. */
function textsOf(catalogue, readers, keys, data) {
  const pairs = readers.flatMap((reader) => {
    const t = catalogue.translator(reader);
    return keys.map((key) => [`${key} for ${reader}`, outcomeOf(() => t(key, data))]);
  });
  return Object.fromEntries(pairs);
}

function folderCase(random) {
  const files = generateFolder(random);
  let folder;
  function observe({ node }) {
    let catalogue;
    const locales = outcomeOf(() =>
      (catalogue = node.loadCatalogue((folder ??= writeFolder(files)), QUIET)).locales.toSorted(),
    );
    const has = (key) => READERS.some((reader) => catalogue.translator(reader).has(key));
    return { locales, ...(catalogue && textsOf(catalogue, READERS, KEYS.filter(has), DATA)) };
  }
  return { kind: "folder", since: "0.1.0", files, observe };
}

const LOCALES = `en-GB en-US en-XA en-x-pseudo de de-AT de-DE de-x-formal de-CH-1996 es es-419 es-AR
  pt pt-PT zh-Hans zh-Hant zh-HK no nb sr-Latn sr`.split(/\s+/);
const REQUESTS =
  `en en-AU en-XA de de-CH de_AT.UTF-8 de-x-formal de-x-other es-MX pt-AO zh-TW zh-MO nn
  sr_RS@latin fr-CA fr,de;q=0.8 de;q=0,de-AT es;q=0.1,pt * nonsense!`.split(/\s+/);

function fallbackCase({ below }) {
  const locales = ["en", ...LOCALES.filter(() => !below(6))];
  const messages = Object.fromEntries(locales.map((tag) => [tag, { k: `${tag} <0:N1>` }]));
  const observe = ({ main }) =>
    textsOf(main.createCatalogue({ ...QUIET, messages }), REQUESTS, ["k"], [1234.5]);
  return { kind: "fallback", since: "0.1.0", locales, observe };
}

/** An original, and a translation that is the same, or differs as translations do. */
function messageCase(random, since) {
  const { template, uses, isDamaged } = generateTemplate(random, since);
  const options = pickOptions(random, since);
  const changed = random.pick([
    template,
    `<b>${template}</b>`,
    `${template}<br/>`,
    template.replace("v0", "w0"),
    template.replace(/:[^»]*/, ""),
    "",
  ]);
  const messages = { en: { k: delimit(template, options) }, pl: { k: delimit(changed, options) } };
  function observe(build) {
    const all = { ...QUIET, ...options, messages };
    return {
      ...textsOf(build.main.createCatalogue(all), ["en", "pl"], ["k"], dataFor({ uses }, build)),
      ...outcomesOfProblems(build.main.checkCatalogue(all)),
    };
  }
  return { kind: "message", since, messages, uses, isDamaged, options, observe };
}

export function catalogueCases(seed) {
  const random = createRandom(seed);
  return [
    ...times(600, () => folderCase(random)),
    ...times(300, () => fallbackCase(random)),
    ...GENERATIONS.flatMap((since) => times(1500, () => messageCase(random, since))),
  ];
}
