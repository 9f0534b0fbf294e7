// What `convert` writes, and what it says.
import { checkTemplate, formatWith, trusted } from "../../src";
import { convert } from "../../src/convert";
import { judge } from "../../tools/compare/engines.cjs";
import { failure } from "../support/helpers";
import { FIELDS } from "../support/old-templates";

const ORDER = {
  name: "R&D <1>",
  nick: "",
  count: 7,
  stock: 0,
  price: 2.5,
  paid: false,
  at: new Date("2026-03-04T12:06:07Z"),
  tags: [],
  sizes: [3, 1],
  lines: [
    { name: "Pen", qty: 2, note: "blue", gift: true },
    { name: "Ink", qty: 0, note: null, gift: false },
  ],
  user: { name: "Ada", age: 36 },
};

const PARTIALS = { row: "{{name}};" };

function expectExact(from, text, template) {
  const given = { from, text, data: ORDER, fields: FIELDS, partials: PARTIALS };
  expect(judge({ convert, formatWith }, given)).toMatchObject({
    verdict: "same",
    template,
    problems: [],
  });
}

const placesOf = ({ problems }) =>
  problems.map(({ code, cause, line, column }) => [code, cause, line, column]);

test.each([
  ["{{ name | upcase }}", "{{name:upper}}"],
  ["{% if stock %}a{% endif %}", "{{if stock or stock is 0 then[a]}}"],
  ["{% if nick %}a{% endif %}", '{{if nick or nick is "" then[a]}}'],
  ["{% if tags %}a{% endif %}", "{{if tags or tags.length is 0 then[a]}}"],
  ["{% if paid %}{% assign a = 'x' %}{% endif %}{{ a }}", "{{if paid then[x]}}"],
  ['{{ at | date: "%F" }} {{ sizes | size }}', "{{at:yyyy-MM-dd}} {{sizes.length:or(0)}}"],
  [
    "{% assign a = '' | append: name %}{% if paid %}{% assign a = a | append: 1 %}{% endif %}{% if user %}{% assign a = a | append: 2 %}{% endif %}{{ a }}",
    "{{name}}{{if paid then[1]}}{{if user then[2]}}",
  ],
  ["{% unless paid %}[{% endunless %}{{ '{{' }}", '{{if not paid then[{{"["}}]}}{{{{'],
  ["{{ sizes }}", '{{sizes:list("")}}'],
  ['{{ lines | map: "name" | join: ", " }}', '{{lines:list(", ") each(line)[{{line.name}}]}}'],
  ['{{ at | date: "%-d %B %Y" }}', "{{at:d MMMM yyyy}}"],
  ["{{ count | divided_by: 2, true }}", "{{count:minus(0.5)|divide(2)|round}}"],
  ["a {%- comment %} why {% endcomment -%} b", "a{{// why }}b"],
  ["{% assign all = count | plus: 1 %}{{ all }}", "{{let all = count:plus(1)}}{{all}}"],
  [
    "{% if paid %}{% assign a = 'x' %}{% else %}{% assign a = name %}{% endif %}{{ a }}",
    "{{if paid then[x] else[{{name}}]}}",
  ],
  [
    "{% for x in lines offset: 1 limit: 1 %}{{ forloop.index }}{{ x.name }}{% endfor %}",
    '{{let lines_slice = lines:slice(1, 2)}}{{lines_slice:list("") each(x, n)[{{n}}{{x.name}}]}}',
  ],
  [
    "{% for x in lines %}{% if x.gift %}{% continue %}{% endif %}{{ x.name }}{% endfor %}",
    '{{lines:list("") each(x)[{{if not x.gift then[{{x.name}}]}}]}}',
  ],
  [
    "{% capture a %}{% if false %}{% assign name = 1 %}{% endif %}{% endcapture %}{{ name }}",
    "{{name}}",
  ],
  ["{% render 'row', name: name %}", "{{@row(name: {{name}})}}"],
])("Liquid: %s", (text, template) => expectExact("liquid", text, template));

test.each([
  ["{{name}} {{! why }}", "{{name}} {{// why }}"],
  [
    "{{#if paid}}a{{else if stock}}b{{else}}c{{/if}}",
    "{{if paid then[a] else if stock then[b] else[c]}}",
  ],
  [
    "{{#each lines}}\n  {{@index}} {{name}} for {{../name}}\n{{/each}}\n",
    '{{lines:list("") each(line, n)[\n  {{n:minus(1)}} {{line.name}} for {{name}}\n]}}\n',
  ],
  ["{{#with user}}{{name}}{{/with}}", "{{if user then[{{user.name}}]}}"],
  [
    "{{#each lines}}{{> row}}{{/each}}",
    '{{lines:list("") each(line)[{{@row(name: {{line.name}})}}]}}',
  ],
  ["a  {{~count~}}  b", "a{{count}}b"],
  ["a {{#if paid}}b{{/if}}\nc", "a {{if paid then[b]}}\nc"],
])("Handlebars: %j", (text, template) => expectExact("handlebars", text, template));

test.each([
  [
    "{{#lines}}{{name}}{{count}}{{/lines}}",
    '{{lines:list("") each(line)[{{line.name}}{{count}}]}}',
  ],
  ["{{#paid}}\na\n{{/paid}}\n{{^paid}}\nb\n{{/paid}}\n", "{{if paid then[\na\n] else[\nb\n]}}\n"],
  ["{{#paid}}a{{/paid}}\nb", '{{if paid then[a]}}{{""}}\nb'],
  ["a\n{{tags}}\nb", 'a\n{{tags:list(",")}}{{""}}\nb'],
  ["{{=<% %>=}}<% name %>{{", "{{// The delimiters were <% %> }}{{name}}{{{{"],
])("Mustache: %j", (text, template) => expectExact("mustache", text, template));

test("with no fields, Mustache's sections go by their samples or their names, and warn", () => {
  const text = "{{#a.city}}{{a.city}} {{a.zip}}{{/a.city}}{{#cart}}{{sku}}{{/cart}}";
  const samples = [{ a: { city: "Cork", zip: 1 }, cart: [{ sku: "Pen" }] }];
  const start = "{{if a.city then[{{a.city}} {{a.zip}}]}}";
  const guessed = convert(text, { from: "mustache" });
  expect(guessed.template).toBe(`${start}{{if cart then[{{cart.sku:or({{sku}})}}]}}`);
  expect(placesOf(guessed)).toContainEqual([
    "may-differ",
    "a section whose kind is not known",
    1,
    43,
  ]);
  expect(convert(text, { from: "mustache", samples }).template).toBe(
    `${start}{{cart:list("") each(item)[{{item.sku}}]}}`,
  );
});

describe.each(["handlebars", "mustache"])("escapes of %s", (from) => {
  const data = { name: "<&\"'`=/>" };
  const rendered = (text, more) => {
    const converted = convert(text, { from, fields: FIELDS, ...more });
    return [formatWith(converted.template, data, converted.options), placesOf(converted)];
  };
  const escaped = `&lt;&amp;&quot;&#39;&#x60;&#x3D;${from === "mustache" ? "&#x2F;" : "/"}&gt;`;

  test("a value is escaped as it was, and a template of raw values has no escape", () => {
    expect(rendered("{{name}}")).toEqual([escaped, []]);
    expect(rendered("{{{name}}}")).toEqual([data.name, []]);
  });

  test("a raw value beside another is escaped, unless the application lets it out", () => {
    const text = "{{name}} {{{name}}}";
    const formatters = { unescaped: (value) => trusted(String(value)) };
    expect(rendered(text)).toEqual([
      `${escaped} ${escaped}`,
      [["may-differ", "a raw value", 1, 10]],
    ]);
    expect(rendered(text, { formatters })).toEqual([`${escaped} ${data.name}`, []]);
    failure("invalid-option", () => rendered(text, { formatters: { unescaped: String } }));
  });
});

test.each([
  ["liquid", "a\n {{ name | money }}", ["unknown-helper", 'the filter "money"', 2, 2]],
  ["liquid", "a\n {% if %}", ["syntax", "text that its own engine refuses", 2, 7]],
  ["liquid", "{% increment a %}", ["unsupported", 'the tag "increment"', 1, 1]],
  [
    "liquid",
    '{% if name != "a" or name != "b" %}c{% endif %}',
    ["unsupported", "tests that contradict each other", 1, 1],
  ],
  ["handlebars", "a\n {{shout name}}", ["unknown-helper", 'the helper "shout"', 2, 2]],
  ["handlebars", "{{#eq name 1}}a{{/eq}}", ["unknown-helper", 'the block helper "eq"', 1, 1]],
  ["handlebars", "{{lookup user name}}", ["unsupported", "a key that comes from the data", 1, 1]],
  ["mustache", "a\n{{#b}}", ["syntax", "text that its own engine refuses", 2, 7]],
])("%s: %j is an error at its place, and fails the check", (from, text, place) => {
  const converted = convert(text, { from, fields: FIELDS });
  expect(placesOf(converted)).toEqual([place]);
  expect(converted.problems[0].severity).toBe("error");
  expect(checkTemplate(converted.template, converted.options)).toContainEqual(
    expect.objectContaining({ severity: "error" }),
  );
});

test("a helper that is not given fails the render, for a missing value too", () => {
  const { template, options } = convert("{{#if (eq a b)}}yes{{else}}no{{/if}}", {
    from: "handlebars",
  });
  for (const data of [{}, { a: null }, { a: 1, b: 1 }]) {
    failure("unknown-format", () => formatWith(template, data, options));
  }
});

test.each([null, undefined, ORDER.at])(
  "a date that is %p is as true as it was, once formatted",
  (due) => {
    const text =
      '{% assign v = due | date: "%Y" %}{% if v %}Due {{ v }}{% endif %}{% if v == nil %}none{% endif %}';
    expect(
      judge({ convert, formatWith }, { from: "liquid", text, data: { due }, fields: FIELDS }),
    ).toMatchObject({ verdict: "same", problems: [] });
  },
);

test.each([
  ["liquid", "{% assign a = name | own %}{% if a == 5 %}y{% endif %}", "what a formatter gives"],
  ["liquid", "{{ item.size }}", "a name that means something there"],
  ["liquid", "{{ name | append: name | downcase }}", "downcase on joined text"],
  ["handlebars", "{{[$today]}}", "a name that means something here"],
  ["handlebars", "{{> a user}}", "a context that is null"],
])("%s: %s is warned of", (from, text, cause) => {
  const optional = { kind: "text", optional: true };
  const fields = { ...FIELDS, "item.size": optional, $today: optional };
  const partials = { a: "{{#if @root.paid}}{{#if this}}y{{/if}}{{/if}}" };
  const { problems } = convert(text, { from, fields, partials, formatters: { own: String } });
  expect(problems).toMatchObject([{ severity: "warning", cause }]);
});

test("a problem in a partial names it, and one that includes itself is refused", () => {
  const partials = { a: "\n{{shout name}}", b: "{{> b}}" };
  const problemsOf = (text) =>
    convert(text, { from: "handlebars", fields: FIELDS, partials }).problems;
  expect(problemsOf("{{> a}}")).toMatchObject([{ code: "unknown-helper", partial: "a", line: 2 }]);
  expect(problemsOf("{{> b}}")).toMatchObject([{ cause: "a partial that includes itself" }]);
});

test.each([
  ["handlebars", "{{> a user}}", { a: "{{> b}}", b: "{{name}} {{@root.count}}" }],
  [
    "handlebars",
    "{{#each sizes}}{{> a}}{{/each}}",
    { a: "{{@index}}:{{this}}{{#unless @last}},{{/unless}}" },
  ],
  [
    "mustache",
    "{{#user}}{{> a}}{{/user}}",
    { a: "{{> b}}", b: "{{name}}{{#sizes}}{{.}}{{/sizes}}" },
  ],
  [
    "liquid",
    "{% render 'a', n: stock %}{% render 'a', n: tags %}",
    { a: "{% if n %}[{{ n }}]{% endif %}" },
  ],
  [
    "liquid",
    "{% render 'a' for lines as x %}",
    { a: "{{ forloop.index }}/{{ forloop.length }} {{ x.name }}" },
  ],
  [
    "liquid",
    "{% assign u = name | append: '/a' %}{% render 'a', u: u %}",
    { a: "{{ u }}{{ image.src }}" },
  ],
  [
    "liquid",
    "{% for x in lines %}{% render 'a', last: forloop.last %}{% endfor %}",
    { a: "{{ last }}" },
  ],
  ["handlebars", "{{#each lines}}{{> a last=@last}}{{/each}}", { a: "{{last}}" }],
])("%s: the partials of %s know what they are passed", (from, text, partials) => {
  const fields = { ...FIELDS, sizes: { kind: "list" } };
  const data = { ...ORDER, sizes: [3, 1] };
  expect(judge({ convert, formatWith }, { from, text, data, fields, partials })).toMatchObject({
    verdict: "same",
    problems: [],
  });
});

test.each([
  ["{% include 'a', v: nick %}", "a partial that assigns a name which include passes it"],
  ["{% render 'a' for tags as tag %}", "a variable that is carried through a loop"],
  [
    "{% for tag in tags %}{% include 'a' %}{% endfor %}",
    "a variable that is carried through a loop",
  ],
  [
    "{% for tag in tags %}{% include 'b' %}{% endfor %}{{ v }}",
    "a variable that is carried through a loop",
  ],
])("%s is refused, since a variable outlives its partial", (text, cause) => {
  const partials = { a: "{% assign v = v | default: 'x' %}{{ v }}", b: "{% assign v = 1 %}" };
  expect(convert(text, { from: "liquid", fields: FIELDS, partials }).problems).toContainEqual(
    expect.objectContaining({ severity: "error", cause }),
  );
});

test("a name that the fields lack is warned of", () => {
  expect(
    placesOf(convert("{{#if color}}a{{/if}}", { from: "handlebars", fields: FIELDS })),
  ).toEqual([["may-differ", "a name that is not among the fields", 1, 1]]);
});

test("an indented partial is a warning, and its samples are held to all but the indent", () => {
  const given = { from: "handlebars", fields: FIELDS, partials: { a: "a\nb\n" }, samples: [ORDER] };
  expect(placesOf(convert("  {{> a}}\n", given))).toEqual([
    ["may-differ", "an indented partial", 1, 3],
  ]);
});

test("a formatter gets a number as a number, and a missing argument as empty text", () => {
  const formatters = { show: (value, { args }) => `${typeof value}${args}` };
  const text =
    "{{ none | default: 0 | show }} {{ 1 | show }} {{ count | show: none }}{% for i in (1..1) %} {{ i | show }}{% endfor %}";
  const { template, options } = convert(text, { from: "liquid", formatters });
  expect(formatWith(template, ORDER, options)).toBe("number number number number");
});

test("a formatter that would answer for a step of ours is an error", () => {
  const given = { from: "liquid", fields: FIELDS, formatters: { trim: String } };
  expect(placesOf(convert("{{ name | trim }}", given))).toEqual([]);
  expect(placesOf(convert("{{ name | strip }}", given))).toEqual([
    ["unsupported", 'a formatter named "trim"', 1, 1],
  ]);
});

test("a helper whose name no formatter can have is given under another", () => {
  const given = { from: "handlebars", fields: FIELDS, samples: [ORDER] };
  expect(convert("{{plural name}}", given).problems[0].message).toContain('as "my_plural"');
  expect(
    convert("{{plural name}}", { ...given, formatters: { my_plural: (value) => `${value}s` } }),
  ).toMatchObject({ template: "{{name:my_plural}}", problems: [] });
});

test("a date that is formatted twice is read anew", () => {
  const given = {
    from: "liquid",
    text: '{{ at | date: "%F %T" | date: "%b %d" }}',
    data: ORDER,
    fields: FIELDS,
  };
  expect(judge({ convert, formatWith }, given).verdict).toBe("same");
});

test("../ between two loops over one list is warned of", () => {
  const text = "{{#each lines}}{{#each ../lines}}{{../name}}{{/each}}{{/each}}";
  expect(placesOf(convert(text, { from: "handlebars", fields: FIELDS }))).toEqual([
    ["may-differ", "../ between equal values", 1, 34],
  ]);
});

test("an application's helper becomes its formatter, and the samples hold both", () => {
  const formatters = { repeat: (value, { args }) => value.repeat(args[0]) };
  const given = { fields: FIELDS, formatters, samples: [ORDER] };
  for (const [from, text] of [
    ["liquid", '{{ name | repeat: "2" }}'],
    ["handlebars", '{{repeat name "2"}}'],
  ]) {
    expect(convert(text, { from, ...given })).toMatchObject({
      template: '{{name:repeat("2")}}',
      options: { formatters },
      problems: [],
    });
  }
});

test("a sample that differs is an error, with both texts", () => {
  const { problems } = convert("Sum: {{ a | plus: 0.2 }}", {
    from: "liquid",
    samples: [{ a: 1 }, { a: 0.1 }],
  });
  expect(problems.filter(({ severity }) => severity === "error")).toMatchObject([
    { code: "differs", message: expect.stringMatching(/sample 2.*0\.30000000000000004.*0\.3"/) },
  ]);
});

test("the options are plain data", () => {
  const { options } = convert("{{> row}}", { from: "mustache", partials: PARTIALS });
  expect(JSON.parse(JSON.stringify(options))).toEqual(options);
});

test.each([{}, { from: "jinja" }, { from: "liquid", sample: [] }, { from: "liquid", samples: {} }])(
  "the options %j are refused",
  (options) => {
    failure("invalid-option", () => convert("a", options));
  },
);
