import { formatWith } from "../src";
import * as core from "../src/core";
import { failure } from "./support/helpers";

const { createCatalogue, createFormatter, numbers } = core;

test.each([
  ["<a,5> <b> <c>", { a: "x", b: -1.5, c: [1, true] }],
  ["<n:plural one[a file] other[<.> files]> <n:ordinal other[<.>.]>", { n: 1234567.5 }],
  ["<b:list(or) each[<.:select x[X] other[<.>]>]>", { b: ["x", "y"] }],
  ['<v:list(",", "&") each(a, n)[<n><a>] more(2)[+<.>]>', { v: [1, 2, 3] }],
  ["<a:default(<v>)> <v:plural(offset:1) other[<.>]>", { v: 3 }],
])("core alone renders %s", (template, data) => {
  const options = { locale: "de", escape: "html" };
  expect(createFormatter(options).formatWith(template, data)).toBe(
    formatWith(template, data, options),
  );
});

test.each([
  ["numbers", "<v:C>", 1.5],
  ["numbers", "<v:N2>", "1.5"],
  ["numbers", "<v:plural(F1) other[x]>", 1],
  ["numbers", "<v:B>", "123e4567-e89b-12d3-a456-426614174000"],
  ["dates", "<v>", new Date(0)],
  ["dates", "<v:D>", "2026-03-01"],
  ["dates", "<v:h:mm tt>", "14:30:00"],
  ["durations", "<v:hh\\:mm>", "1.02:03:04"],
  ["durations", "<v:hh\\:mm>", "14:30:00"],
  ["durations", "<v:words>", "PT1H"],
  ["logic", "<v:if then[a]>", 1],
  ["logic", "<v:if then[<.:list each(a)[<a>]>]>", 0],
  ["text", "<v:upper>", "a"],
  ["columns", "<v:left(3)>", null],
  ["intl", "<v:compact>", 1500],
])("%s is needed for %s", (name, template, v) => {
  // The full entry goes first, and fills the caches that they share.
  const text = formatWith(template, { v });
  const others = Object.values(core).filter(
    (each) => typeof each === "object" && each !== core[name],
  );
  const error = failure("missing-feature", () =>
    createFormatter({ use: others }).formatWith(template, { v }),
  );
  expect(error.message).toContain(`import { ${name} } from "format-with/core"`);
  expect(createFormatter({ use: [core[name]] }).formatWith(template, { v })).toBe(text);
});

test("core has the user's formatters, and default", () => {
  const formatters = { upper: () => "mine" };
  expect(createFormatter({ formatters }).formatWith("<0:upper> <a:default(-)>", "a")).toBe(
    "mine -",
  );
});

test("includes come with logic", () => {
  const templates = { sign: "Yours, <a>" };
  failure("missing-feature", () => createFormatter({ templates }));
  failure("missing-feature", () => createFormatter().formatWith("<@sign>", { a: 1 }));
  expect(createFormatter({ templates, use: [core.logic] }).formatWith("<@sign>", { a: 1 })).toBe(
    "Yours, 1",
  );
});

test("rich text and fields are features", () => {
  failure("missing-feature", () => createFormatter().compile("a").rich({}, {}));
  failure("missing-feature", () => createFormatter({ fields: [] }));
  const { compile } = createFormatter({ use: [core.rich, core.fields], fields: ["a"] });
  expect(compile("<b><a></b>").rich({ a: 1 }, { b: (children) => children })).toEqual([["1"]]);
});

test("a catalogue takes features", () => {
  const options = { defaultLocale: "en", messages: { en: { due: "<0:N1>" } } };
  expect(createCatalogue({ ...options, use: [numbers] }).translator("de")("due", 1)).toBe("1,0");
  failure("missing-feature", () => createCatalogue(options).translator()("due", 1));
});

test.each([[["numbers"]], [numbers], [[undefined]]])("use: %p is refused", (use) => {
  failure("invalid-option", () => createFormatter({ use }));
});
