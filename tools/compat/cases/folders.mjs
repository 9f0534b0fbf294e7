// Generated folders of message files.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "../../compiled-catalogue.mjs";

const xml = (text) => text.replaceAll("<", "&lt;");
const entriesAs = (messages, write) => Object.entries(messages).map(write).join("\n");

const WRITERS = {
  json: JSON.stringify,
  arb: JSON.stringify,
  yaml: (messages) => entriesAs(messages, ([key, text]) => `${key}: ${JSON.stringify(text)}`),
  resx: (messages) =>
    `<root>${entriesAs(messages, ([key, text]) => `<data name="${key}"><value>${xml(text)}</value></data>`)}</root>`,
  xlf: (messages) =>
    `<xliff version="1.2"><file><body>${entriesAs(messages, ([key, text]) => `<trans-unit id="${key}"><source>s</source><target>${xml(text)}</target></trans-unit>`)}</body></file></xliff>`,
};

/** Each layout gives a locale's path, and has the other files that people leave beside it. */
const LAYOUTS = [
  {
    pathOf: (locale, kind) => `${locale}.${kind}`,
    others:
      "de/legal.json en/legal.yaml Fil.json Car.json de.xlf fr.xlf app_fr.arb de-x-formal.json notes.json",
  },
  {
    pathOf: (locale, kind) => `${locale}/common.${kind}`,
    others: `de/legal.json en/legal.json en/common-copy.json de/common_old.json de/sub/legal.yaml fr/a.arb
      fr/b.arb fr/common.xlf de/common.xlf Fil/common.json de.json backup/common.json`,
  },
  {
    pathOf: (locale, kind) => `common.${locale}.${kind}`,
    others:
      "common.json legal.de.json legal.en.json common-copy.en.json common.Fil.json common.fr.xlf",
  },
  {
    pathOf: (locale) => `Strings${locale === "en" ? "" : `.${locale}`}.resx`,
    others:
      "Strings.zh-CHS.resx Strings.Fil.resx Car.resx Car.de.resx Strings.fr.xlf Strings-old.resx",
  },
];

const STEMS = `common legal common-copy common_old sub.legal a b app Strings Strings-old Strings.Fil Car`;

/** Every name that a key of these folders can get. */
export const KEYS = ["", ...STEMS.split(" ").map((stem) => `${stem}.`)].flatMap((prefix) =>
  ["k", "n"].map((key) => prefix + key),
);

export const READERS = ["en", "de", "de-AT", "de-x-formal", "fr", "fil", "zh-CN", "pl, de;q=0.5"];

export const DATA = { name: "Ada", count: 1200 };

/** Each message holds its file's path, so that a text tells where it came from. */
function contentOf(path, { below }) {
  const kind = path.split(".").at(-1);
  if (!below(path.includes("en") ? 60 : 15)) return "{ broken <";
  const [open, close] = /resx|arb/.test(kind) ? "{}" : "<>";
  const plural = `${open}count:plural one[one] few[few] other[${open}.${close}]${close}`;
  const other = kind === "arb" ? "{count}" : below(12) ? plural : `${open}count`;
  return WRITERS[kind]({ k: `${path} ${open}name${close}`, ...(below(4) && { n: other }) });
}

export function generateFolder(random) {
  const { below, pick } = random;
  const { pathOf, others } = pick(LAYOUTS);
  const paths = [
    ...["en", "de", "pl"]
      .filter((locale) => locale === "en" || below(3))
      .map((locale) => pathOf(locale, pick(["json", "json", "yaml"]))),
    ...others.split(/\s+/).filter(() => !below(6)),
  ];
  return Object.fromEntries(paths.map((path) => [path, contentOf(path, random)]));
}

let scratch;
let count = 0;

/** A new folder that holds these files. */
export function writeFolder(files) {
  const folder = join((scratch ??= scratchFolder()), `${count++}`);
  mkdirSync(folder);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}
