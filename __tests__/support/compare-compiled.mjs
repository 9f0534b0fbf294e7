// Calls each message compiled into ./out beside the run-time catalogue of ./locales, with awkward data.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { loadCatalogue } from "../../dist/node.mjs";
import { samples } from "./awkward-data.mjs";

// Compiled messages have no `onError`, and warn of each translation that falls back.
// They have no code for a list or a date that has no format, and say so.
let needsFormat;
const hear = (message) => (needsFormat ||= message.includes("needs a format"));
console.warn = hear;

const { values: flags } = parseArgs({
  options: {
    syntax: { type: "string" },
    escape: { type: "string" },
    "ignore-case": { type: "boolean" },
    "strict-values": { type: "boolean" },
    "trim-blocks": { type: "boolean" },
    isolate: { type: "boolean" },
  },
});
const load = (path) => import(pathToFileURL(resolve(path)));
const formatters = { ...(await load("formatters.mjs")) };
const {
  syntax,
  escape,
  isolate,
  "ignore-case": ignoreCase,
  "strict-values": strict,
  "trim-blocks": trimBlocks,
} = flags;
const options = {
  defaultLocale: "en",
  syntax,
  escape,
  ignoreCase,
  isolate,
  strict,
  trimBlocks,
  formatters,
  onError() {},
};
const catalogue = loadCatalogue("locales", options);

// A translation warns only the first time that it falls back, so the engine is asked too.
const listening = loadCatalogue("locales", {
  ...options,
  customFormat(value, format) {
    const isBare = Array.isArray(value) || value instanceof Set || value instanceof Date;
    needsFormat ||= isBare && !format;
  },
});

const tags = { link: (link, attributes) => ({ link, attributes }), br: () => ({ br: true }) };
const now = new Date(1e9);

function outcome(action) {
  try {
    return JSON.stringify(action());
  } catch (error) {
    hear(error.message);
    return `throws ${error.code ?? error.stack}`;
  }
}

const differences = [];
let texts = 0;
for (const isPolluted of [false, true]) {
  if (isPolluted) {
    for (const key of ["a", "b", "n", "c"]) {
      Object.defineProperty(Object.prototype, key, {
        value: "polluted",
        writable: true,
        enumerable: true,
      });
    }
  }
  for (const locale of catalogue.locales) {
    const t = catalogue.translator(locale, { now });
    for (const [key, message] of Object.entries(await load(`out/${locale}.mjs`))) {
      samples.forEach((data, sample) => {
        const more = { locale: "sv", currency: "EUR", timeZone: "Asia/Tokyo", now };
        const pairs = [
          [() => message(data), () => catalogue.translator(locale)(key, data)],
          [() => message(data, more), () => t(key, data, more)],
          [() => message(data, { tags, now }), () => t.rich(key, data, tags)],
        ];
        for (const [call, pair] of pairs.entries()) {
          needsFormat = false;
          const [ours, theirs] = pair.map(outcome);
          // Where a translation and its original both refuse the data, either's error will do.
          const isEitherError =
            locale !== "en" && [ours, theirs].every((each) => /^throws [\w-]+$/.test(each));
          if (ours !== theirs && locale !== "en") {
            const heard = listening.translator(locale, { now });
            outcome(() => (call === 2 ? heard.rich(key, data, tags) : heard(key, data)));
          }
          if (ours !== theirs && !isEitherError && !needsFormat) {
            differences.push({
              locale,
              key,
              text: JSON.parse(readFileSync(`locales/${locale}.json`))[key],
              sample,
              call,
              ours,
              theirs,
            });
          }
          if (!ours.startsWith("throws")) texts++;
        }
      });
    }
  }
}
console.log(
  JSON.stringify({
    texts,
    differences: differences.slice(0, 5),
  }),
);
