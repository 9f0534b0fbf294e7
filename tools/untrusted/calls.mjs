// Every call that takes limits, ready to run on one recipe's template.
import * as library from "../../dist/index.mjs";
import * as syntaxes from "../../dist/syntaxes.mjs";
import { toTemplate } from "./generate.mjs";
import { GRAMMARS } from "./grammars.mjs";

const range = (length) => Array.from({ length }, (_, index) => index);

function makeData() {
  const data = {
    a: 1.5,
    s: "Ada",
    c: "EUR",
    z: null,
    d: new Date(18e11),
    two: [1, 2],
    all: range(300),
  };
  return Object.assign(data, { o: data, 0: data });
}

function includedBy(syntax) {
  const { include } = GRAMMARS[syntax];
  const value = { ours: "<a>", icu: "{a}", i18next: "{{a}}" }[syntax];
  return {
    part: value,
    dated: syntax === "i18next" ? "{{d, datetime}}" : value,
    many: include("part").repeat(200) + value.repeat(200),
    loop: include("loop"),
    ...Object.fromEntries(
      range(30).map((at) => [`link${at}`, include(at < 29 ? `link${at + 1}` : "part")]),
    ),
  };
}

const FIELDS = [
  "a",
  "s",
  "c",
  "z",
  "d",
  "two",
  "all",
  "o.a",
  "o.two",
  ...range(30).map((at) => `k${at}`),
];

const KINDS = { a: "number", s: "text", c: "currency", d: "date", two: "list", all: "list" };

/** Every field is optional, so that the check has all its guards to follow. */
const DESCRIBED = Object.fromEntries(
  FIELDS.map((path) => [path, { kind: KINDS[path.split(".").at(-1)] ?? "text", optional: true }]),
);

function optionsFor({ syntax, flags }) {
  const has = (flag, value) => (flags.includes(flag) ? value : undefined);
  return {
    limits: library.untrustedLimits,
    syntax: syntaxes[syntax],
    onMissing: flags.includes("described") ? "throw" : "empty",
    patterns: { digit: /\d/, word: /\w+/ },
    fields: has("described", DESCRIBED) ?? has("fields", FIELDS),
    escape: has("escape", "html"),
    ignoreCase: has("ignoreCase", true),
    onMalformed: has("onMalformed", "keep"),
    locale: has("locale", "es"),
    isolate: has("isolate", true),
    trimBlocks: syntax === "ours" ? has("trimBlocks", true) : undefined,
    delimiters: syntax === "ours" ? has("braces", ["{", "}"]) : undefined,
  };
}

/** Our grammar is written with angle brackets. Under braces, its tags keep them. */
function withBraces(text) {
  return text.replace(/<\/?(b|t\d+)\/?>|[<>]/g, (mark) => ({ "<": "{", ">": "}" })[mark] ?? mark);
}

const TEXT = "1.5 Ada 2027-01-15, 1,000 ".repeat(400);
const TAGS = { b: (children) => children.length };

export function callsFor(recipe) {
  const options = optionsFor(recipe);
  const spell = options.delimiters ? withBraces : String;
  const template = spell(toTemplate(recipe));
  const included = Object.entries(includedBy(recipe.syntax)).map(([key, text]) => [
    key,
    spell(text),
  ]);
  const templates = Object.fromEntries(included);
  const alone = { ...options, templates };
  const messages = { en: { ...templates, k: included[0][1] }, es: { k: template } };
  const catalogue = { ...options, defaultLocale: "en", messages, onError() {} };
  const both = { ...messages, en: { ...templates, k: template } };
  const data = makeData();
  return {
    formatWith: () => library.formatWith(template, data, alone).charCodeAt(0),
    rich: () => library.compile(template, alone).rich(data, TAGS),
    checkTemplate: () => library.checkTemplate(template, alone),
    unformat: () => library.unformat(template, TEXT, alone),
    matchAll: () => library.compileMatcher(template, alone).matchAll(TEXT).next(),
    translator: () => library.createCatalogue(catalogue).translator("es")("k", data).charCodeAt(0),
    checkCatalogue: () => library.checkCatalogue(catalogue),
    // The bound is for each message, and this call has the template as the original too.
    checkBoth: Object.assign(() => library.checkCatalogue({ ...catalogue, messages: both }), {
      messages: 2,
    }),
  };
}

/** Any error of ours will do, but for one that blames the host's code. */
export function runCall(call) {
  try {
    call();
  } catch (error) {
    if (!(error instanceof library.FormatWithError) || error.code === "callback-failed") {
      throw error;
    }
  }
}
