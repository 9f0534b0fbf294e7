// Templates, values and options, through each call that takes them.
import { createRandom } from "../../random.mjs";
import { outcomeOf, outcomesOfProblems } from "../outcome.mjs";
import { formatsOf } from "./formats.mjs";
import { delimit, formatters, pickOptions } from "./options.mjs";
import { generateMessage, generateTemplate, INCLUDED } from "./templates.mjs";
import { ALL_VALUES, makeValue } from "./values.mjs";

export const GENERATIONS = ["0.1.0", "0.2.0"];

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const HOLDERS = {
  object: (entries) => Object.fromEntries(entries),
  Map: (entries) => new Map(entries),
  handler: (entries) => (path) => new Map(entries).get(path),
  inherited: (entries) => Object.create(Object.fromEntries(entries)),
};

export function dataFor({ uses, holder = "object" }, build) {
  const values = uses.map(({ value }, index) => [`v${index}`, makeValue(value, build)]);
  return HOLDERS[holder]([...values, ["a.b", "whole"], ["@id", 7], ["odd", { "x y": 1 }]]);
}

const TAGS = { b: (children) => ({ b: children }) };
const FEATURES = "numbers dates durations text columns intl logic rich fields".split(" ");

/** A part's value is the data's own, and may hold a build's closures. */
const withoutValues = (parts) => parts.map((part) => ({ ...part, value: typeof part.value }));

function observeCalls(build) {
  const { main, core, syntaxes } = build;
  const { template, since, use } = this;
  const options = { ...this.options, ...(this.syntax && { syntax: syntaxes[this.syntax] }) };
  const data = dataFor(this, build);
  const first = { formatWith: outcomeOf(() => main.formatWith(template, data, options)) };
  if (this.isBrief) return first;
  const compiled = () => main.compile(template, options);
  Object.assign(first, {
    parse: outcomeOf(() => main.parse(template, options)),
    placeholders: outcomeOf(() => compiled().placeholders),
    toParts: outcomeOf(() => withoutValues(compiled().toParts(data))),
    escapeTemplate: outcomeOf(() => main.escapeTemplate(template, options)),
  });
  if (since === "0.1.0") return first;
  const inCore = { ...options, use: use.map((name) => core[name]) };
  return {
    ...first,
    rich: outcomeOf(() => compiled().rich(data, TAGS)),
    core: outcomeOf(() => core.createFormatter(inCore).formatWith(template, data)),
    ...outcomesOfProblems(main.checkTemplate(template, options)),
  };
}

function toCase(since, details) {
  const template = delimit(details.template, details.options);
  return { kind: "call", since, ...details, template, observe: observeCalls };
}

/** Every value under every format, once with the usual options and once with others. */
function singleValues(random, since) {
  const formats = ["", ...formatsOf(since, "number", "date", "text", "slip")];
  return formats.flatMap((format) =>
    ALL_VALUES.flatMap((value) =>
      [{ formatters }, pickOptions(random, since)].map((options) =>
        toCase(since, {
          template: `«v0${format && `:${format}`}»`,
          uses: [{ value, format }],
          options,
          isBrief: true,
        }),
      ),
    ),
  );
}

function wholeTemplate(random, since, syntax) {
  const { below, pick } = random;
  const generated = syntax ? generateMessage(random, syntax) : generateTemplate(random, since);
  const options = pickOptions(random, since);
  if (syntax) {
    delete options.delimiters;
    options.templates = { part: syntax === "icu" ? "" : "({{v0}})" };
  } else if (since !== "0.1.0") {
    const entries = Object.entries(INCLUDED).map(([key, text]) => [key, delimit(text, options)]);
    options.templates = Object.fromEntries(entries);
  }
  if (since !== "0.1.0" && !below(6)) {
    options.fields = generated.uses.map((_, index) => `v${index}${pick(["", "", "", "[].name"])}`);
  }
  return toCase(since, {
    ...generated,
    syntax,
    options,
    holder: below(4) ? "object" : pick(Object.keys(HOLDERS)),
    use: FEATURES.filter(() => below(5)),
  });
}

const CURRENCIES = Intl.supportedValuesOf("currency");

/** Honest work, under limits that the first release's manual says are enough for it. */
function underLimits() {
  const prices = (count) => times(count, (index) => `«v0:currency(${CURRENCIES[index]})»`).join("");
  return [
    [prices(40), 1e4],
    [prices(150), 1e4],
    ["«v0:C» ".repeat(500), 1000],
    ["«v0:plural one[«.»] other[«.»]» ".repeat(100), 1000],
    ["«v0» ".repeat(50), 10],
  ].map(([template, steps], index) =>
    toCase("0.1.0", {
      // The list of currencies differs between engines, so the template cannot name the case.
      title: `honest work ${index}`,
      template,
      uses: [{ value: "1234.5" }],
      options: { limits: { steps } },
      isBrief: true,
    }),
  );
}

export function callCases(seed) {
  const random = createRandom(seed);
  return [
    ...GENERATIONS.flatMap((since) => singleValues(random, since)),
    ...GENERATIONS.flatMap((since) => times(8000, () => wholeTemplate(random, since))),
    ...["icu", "i18next"].flatMap((syntax) =>
      times(2000, () => wholeTemplate(random, "0.2.0", syntax)),
    ),
    ...underLimits(),
  ];
}
