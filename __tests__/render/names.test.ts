// `let`, the clock, and an include's arguments and format.
import { compile, createCatalogue, formatWith, parse } from "../../src";
import * as core from "../../src/core";
import { failure } from "../support/helpers";

const data = { total: 120, deposit: 20, name: "A&B", user: { tags: ["x", "y"] }, none: null };
const templates = {
  button: "[<label> <url>]",
  address: "Main ST & <name>",
  outer: "<@button(label: <label>, url: 1)>",
  due: "<due>",
};
const render = (template, options = {}, given = data) =>
  formatWith(template, given, { templates, ...options });

test.each([
  ["<let due = total:minus(<deposit>)><if due over 0 then[<due:C>]>", "$100.00"],
  ["<let total = total:times(2)><let total = total:plus(1)><total>", "241"],
  ["<if total then[<let total = 1><total>]> <total>", "1 120"],
  ['<let rate = 0.5><let word = "a:b>"><total:times(<rate>)> <word>', "60 a:b>"],
  ["<let u = user><u.tags[1]> <u.tags.length>", "y 2"],
  ["<let loud = user.tags:upper><loud:list>", "X and Y"],
  ["<user.tags:list each(tag)[<let big = tag:upper><big>]>", "X and Y"],
  ['<let a = gone><a:or("-")><let b = none:or(0)><b:plus(1)>', "-1"],
  ["<let off = false><if off then[on] else[off]>", "off"],
])("%s is %s", (template, text) => expect(render(template)).toBe(text));

test("a name holds the value, so the locale and the escape act once, where it is shown", () => {
  const options = { locale: "de", escape: "html" };
  expect(render("<let a = total:divide(16)><let b = name:lower><a:times(1)> <b>", options)).toBe(
    "7,5 a&amp;b",
  );
});

test("its line goes under trimBlocks, and no name outlives a render", () => {
  const template = compile("<a:or(0)>\n  <let a = total>\n<a>", { trimBlocks: true });
  expect([template.formatWith(data), template.formatWith({ total: 1 })]).toEqual([
    "0\n120",
    "0\n1",
  ]);
});

test("what was a path before there was let is one still", () => {
  expect([
    render("<let a = b>", {}, { "let a = b": "own" }),
    render("< let a = b>", {}, { "let a = b": "own" }),
    render("<let a = total><a>", { onMissing: "keep" }),
    render("<let a = total>", { onMalformed: "keep" }, { "let a = total": 1 }),
  ]).toEqual(["own", "own", "<let a = total><a>", "1"]);
  expect(parse("<let a = b:C>")).toMatchObject([{ type: "placeholder", path: "let a = b" }]);
});

test.each([
  ["<let due = total><@due>", 'No value for "due"'],
  ["< let a = total>", "no blank before let"],
  ["<let a = gone><a>", "the path that it names"],
])("%s has a missing value", (template, words) => {
  expect(failure("missing-value", () => render(template)).message).toContain(words);
});

describe("the clock", () => {
  const now = new Date("2026-03-14T23:30:00Z");
  const tokyo = { now, timeZone: "Asia/Tokyo" };

  test("is in the render's zone, and fields need not list it", () => {
    expect(render("<$today> <$now:t> <$today.Year>", { ...tokyo, fields: [] }, { $today: 1 })).toBe(
      "2026-03-15 8:30 AM 2026",
    );
  });

  test("gives way to the data, the globals and onMissing", () => {
    expect([
      render("<$today>", tokyo, { $today: "data" }),
      render("<$today>", { ...tokyo, globals: { $today: "global" } }),
      render("<$today>", { ...tokyo, onMissing: () => "asked" }),
      render("<$today>", { ...tokyo, onMissing: "keep" }),
      render("<$today>", { ...tokyo, onMissing: "empty" }),
    ]).toEqual(["data", "global", "asked", "<$today>", "2026-03-15"]);
  });

  test("is read once in a render, with its includes", () => {
    let time = 0;
    const spy = jest.spyOn(Date, "now").mockImplementation(() => (time += 1000));
    const text = render("<$now:iso>|<@at>|<$now:iso>", { templates: { at: "<$now:iso>" } });
    spy.mockRestore();
    expect(new Set(text.split("|")).size).toBe(1);
  });
});

describe("an include", () => {
  test.each([
    ['<@button(label: "Pay & go", url: <name>)>', "[Pay &amp; go A&amp;B]"],
    ["<user.tags:list each(tag, n)[<@button(label: <tag>, url: <n>)>]>", "[x 1] and [y 2]"],
    ['<@outer(label: "a")>', "[a 1]"],
    ["<let due = total:minus(1)><@due(due: <due>)>", "119"],
    ["<@address>", "Main ST & A&amp;B"],
    ["<@address:lower>", "main st &amp; a&amp;b"],
    ['<@address(name: "<")  :upper>', "MAIN ST &amp; &lt;"],
  ])("%s is %s", (template, text) => expect(render(template, { escape: "html" })).toBe(text));

  test("keeps any other parenthesis in its key", () => {
    expect(render("<@size (cm)>", { templates: { "size (cm)": "5" } })).toBe("5");
  });

  test("has its own names in a catalogue, in each language", () => {
    const messages = {
      en: { hi: "<@greeting(who: <name>)>", greeting: "Hi <who>" },
      de: { greeting: "Hallo <who>", hi: "<@greeting(who: <name>):upper>" },
    };
    const catalogue = createCatalogue({ defaultLocale: "en", messages });
    expect(["en", "de"].map((tag) => catalogue.translator(tag)("hi", data))).toEqual([
      "Hi A&B",
      "HALLO A&B",
    ]);
  });
});

test("in core, names are part of logic, and the clock of dates", () => {
  const template = "<let a = total><a> <$today>";
  const now = new Date(0);
  expect(
    core
      .createFormatter({ use: [core.logic, core.dates], now, timeZone: "UTC" })
      .formatWith(template, data),
  ).toBe("120 1970-01-01");
  const error = failure("missing-feature", () =>
    core.createFormatter({}).formatWith(template, data),
  );
  expect(error.message).toContain("logic");
});
