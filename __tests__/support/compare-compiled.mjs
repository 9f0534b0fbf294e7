// Calls each message compiled into ./out beside the run-time catalogue of ./locales, with awkward data.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { enumValue, formatSymbol, trusted } from "../../dist/index.mjs";
import { loadCatalogue } from "../../dist/node.mjs";

// Compiled messages have no `onError`, and warn of each translation that falls back.
console.warn = () => {};

const { values: flags } = parseArgs({
  options: {
    syntax: { type: "string" },
    escape: { type: "string" },
    "ignore-case": { type: "boolean" },
  },
});
const load = (path) => import(pathToFileURL(resolve(path)));
const formatters = { ...(await load("formatters.mjs")) };
const { syntax, escape, "ignore-case": ignoreCase } = flags;
const catalogue = loadCatalogue("locales", {
  defaultLocale: "en",
  syntax,
  escape,
  ignoreCase,
  formatters,
  onError() {},
});

const base = { a: 2, b: "<&>", n: 5, s: "x", d: new Date(0), xs: [1, 2], 0: "zero", count: 2 };
class Row {
  get a() {
    return { b: 1.5, 0: { c: -1 } };
  }
}
const selfFormatting = [
  ...["", 0, false, null, undefined, 1234.5].map((result) => () => result),
  (format, context) => context.format(12.5, format),
  function (format, context) {
    return context.format(this, format);
  },
  "no method",
].map((method) => ({ [formatSymbol]: method, toString: () => "7" }));
const samples = [
  base,
  ...[
    0,
    1,
    22,
    1500,
    -1.5,
    "1.50",
    10n ** 21n,
    1e-7,
    NaN,
    null,
    "n/a",
    true,
    trusted("<i>"),
    ...selfFormatting,
  ].map((n) => ({
    ...base,
    n,
    a: n,
    s: n,
    b: n,
    count: n,
  })),
  { ...base, a: { b: "deep", 0: { c: 1 } }, context: "x" },
  { ...base, a: { b: null }, "a.b": "whole" },
  { ...base, a: new Map([["b", 1]]), s: trusted("<i>"), b: enumValue({ On: 1 }, 1) },
  { ...base, a: undefined, s: undefined, b: { element: true } },
  { ...base, b: new Set([{ element: true }]), n: { [formatSymbol]() {} } },
  new Map(Object.entries(base)),
  new Proxy(base, {}),
  Object.assign(Object.create(null), base),
  Object.assign(new Row(), { n: 1, s: "y", b: 0 }),
  { ...base, get: () => "from get", has: (key) => key === "s" },
  {
    ...base,
    get s() {
      throw new Error("mine");
    },
  },
  (path) => base[path],
  "lone",
  undefined,
  {},
];
const tags = { link: (link, attributes) => ({ link, attributes }), br: () => ({ br: true }) };
const now = new Date(1e9);

function outcome(action) {
  try {
    return JSON.stringify(action());
  } catch (error) {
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
        for (const [call, [ours, theirs]] of pairs.map((pair) => pair.map(outcome)).entries()) {
          // Where a translation and its original both refuse the data, either's error will do.
          const isEitherError =
            locale !== "en" && [ours, theirs].every((each) => /^throws [\w-]+$/.test(each));
          if (ours !== theirs && !isEitherError) {
            differences.push({ locale, key, sample, call, ours, theirs });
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
