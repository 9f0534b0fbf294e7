// Generated templates of Liquid, Handlebars and Mustache, and data for them.
import fc from "fast-check";

const one = (...values) => fc.constantFrom(...values);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((each) => each.join(""));
const maybe = (part) => fc.oneof(fc.constant(""), part);
const orNil = (value) => fc.oneof(value, value, one(null, undefined));

const text = one("", " ", "a", "Ab c", "0", "1", "<b>&'\"/=`", "{{x}}", "é😀", "false", "a\nb");
const integer = one(0, 1, 2, -3, 7, 1000);
const record = (members) => fc.record(members, { noNullPrototype: true });
const line = record({ name: text, qty: integer, note: orNil(text), gift: fc.boolean() });

export const data = record({
  name: text,
  nick: orNil(text),
  count: integer,
  stock: orNil(integer),
  price: one(0, 0.5, 2.5, -1.5, 1234.567),
  paid: fc.boolean(),
  vip: orNil(fc.boolean()),
  due: orNil(fc.constant(new Date("2026-05-06T07:08:09Z"))),
  at: one(new Date("2026-03-04T05:06:07Z"), new Date("2025-12-31T23:59:00Z")),
  tags: fc.array(text, { maxLength: 3 }),
  sizes: orNil(fc.array(integer, { maxLength: 3 })),
  lines: fc.array(line, { maxLength: 3 }),
  user: orNil(record({ name: text, age: integer })),
});

const given = (kind) => ({ kind });
const optional = (kind) => ({ kind, optional: true });

export const FIELDS = {
  name: given("text"),
  nick: optional("text"),
  count: given("integer"),
  stock: optional("integer"),
  price: given("number"),
  paid: given("boolean"),
  vip: optional("boolean"),
  at: given("instant"),
  due: optional("instant"),
  "tags[]": given("text"),
  sizes: optional("list"),
  "sizes[]": given("integer"),
  "lines[].name": given("text"),
  "lines[].qty": given("integer"),
  "lines[].note": optional("text"),
  "lines[].gift": given("boolean"),
  user: optional("any"),
  "user.name": given("text"),
  "user.age": given("integer"),
};

const prose = one(
  "a",
  " ",
  "\n",
  "\n",
  "  ",
  "\r\n",
  "\t",
  " b\n",
  "[",
  "]",
  "{ ",
  " }",
  "}}",
  '"',
  "<",
);
const sequence = (part) => fc.array(part, { maxLength: 4 }).map((each) => each.join(""));
const DEPTH = { maxDepth: 3, depthIdentifier: "old" };

function liquid() {
  const texts = one("name", "nick", "user.name", "tags[0]", "tags.last", '"a"', '""', "'Ab c'");
  const numbers = one(
    "count",
    "stock",
    "user.age",
    "tags.size",
    "name.size",
    "price",
    "0",
    "2",
    "-1",
  );
  const lists = one("tags", "sizes", "lines", "(1..3)", "(0..1)");
  const textStep = fc.oneof(
    one(
      "upcase",
      "downcase",
      "strip",
      "escape",
      "newline_to_br",
      "strip_newlines",
      "size",
      "cgi_escape",
    ),
    joined(one("append: ", "prepend: ", "default: ", "remove: ", 'replace: "a", '), texts),
  );
  const numberStep = fc.oneof(
    one(
      "abs",
      "floor",
      "ceil",
      "round",
      "round: 1",
      "modulo: 2",
      "divided_by: 2, true",
      "modulo: 3",
    ),
    joined(one("plus: ", "minus: ", "times: ", "default: ", "at_least: ", "at_most: "), numbers),
  );
  const steps = (step) =>
    fc.array(joined(" | ", step), { maxLength: 2 }).map((all) => all.join(""));
  const tag = (...inside) =>
    joined(one("{% ", "{% ", "{%- "), ...inside, one(" %}", " %}", " -%}"));
  const bodyIn = (isInLoop, depth) => {
    const own = isInLoop
      ? ["x.name", "x.note", "x.qty", "x.gift", "forloop.index", "forloop.rindex0", "forloop.last"]
      : [];
    const any = fc.oneof(
      texts,
      numbers,
      one("paid", "vip", "v", "v", "nil", "true", ...own, ...own),
    );
    const value = fc.oneof(
      any,
      joined(texts, steps(textStep)),
      joined(numbers, steps(numberStep)),
      joined(any, " | default: ", any),
      one(
        "tags",
        "tags | join",
        'due | date: "%Y"',
        'due | date: "%b" | upcase',
        'due | date: "%F" | default: "-"',
        "tags | join | escape",
        'sizes | join: ", "',
        'lines | map: "note" | join: name',
        'lines | sum: "qty"',
        "tags | reverse | first",
        'at | date: "%-d %b %Y, %H:%M"',
        'at | date: "%e%P"',
      ),
    );
    const test = fc.oneof(
      any,
      one("tags", "sizes", "user"),
      joined(any, one(" == ", " != "), fc.oneof(any, one("blank", "empty"))),
      joined(numbers, one(" > ", " < ", " >= ", " <= "), numbers),
      joined(one("name", "nick", "tags"), " contains ", texts),
    );
    const condition = joined(test, maybe(joined(one(" and ", " or "), test)));
    const leaves = [
      prose,
      prose,
      joined(one("{{ ", "{{- "), value, one(" }}", " -}}")),
      joined("{{ ", value, " }}"),
      tag("assign ", one("v", "v", "name"), " = ", value),
      one(
        "{% comment %} a }} {% endcomment %}",
        "{% raw %}{{ a }}{% endraw %}",
        "{% render 'part', who: name %}",
        "{% include 'part' %}",
        "{% include 'sets' %}",
        "{% include 'sets', v: 1 %}",
        "{% render 'sets' for tags as name, paid: vip %}",
        "{% render 'part', who: v %}",
        "{% render 'inner' for lines as x, who: count %}",
        "{% assign v = v | append: name %}",
      ),
      ...(isInLoop ? [joined(tag("if ", test), tag("continue"), tag("endif"))] : []),
    ];
    if (!depth) return sequence(fc.oneof(...leaves));
    const [body, turn] = [bodyIn(isInLoop, depth - 1), bodyIn(true, depth - 1)];
    const otherwise = maybe(joined(tag("else"), body));
    const range = one(
      "",
      "",
      " limit: 2",
      " offset: 1",
      " reversed",
      " offset: 1 limit: 1 reversed",
    );
    return sequence(
      fc.oneof(
        ...leaves,
        joined(
          tag("if ", condition),
          body,
          maybe(joined(tag("elsif ", test), body)),
          otherwise,
          tag("endif"),
        ),
        joined(tag("unless ", condition), body, otherwise, tag("endunless")),
        joined(
          tag("case ", any),
          tag('when "a", 1'),
          body,
          tag("when 0"),
          body,
          otherwise,
          tag("endcase"),
        ),
        joined(tag("for x in lines", range), turn, otherwise, tag("endfor")),
        joined(tag("for v in ", lists, range), body, otherwise, tag("endfor")),
        joined(tag("capture v"), body, tag("endcapture")),
      ),
    );
  };
  return bodyIn(false, 2);
}

const NAMES = [
  "name",
  "nick",
  "count",
  "stock",
  "price",
  "paid",
  "vip",
  "tags",
  "sizes",
  "user.name",
];
const INNER_NAMES = ["qty", "note", "gift", "age"];
const SECTIONS = ["lines", "lines", "user", "user", ...NAMES, "note", "gift"];

function mustache() {
  const name = one(...NAMES, ...INNER_NAMES, ".", "lines.length", "lines.0.name");
  const section = (body) =>
    fc
      .tuple(one(...SECTIONS), one("#", "#", "^"), body, fc.option(fc.tuple(one("", "\n"), body)))
      .map(
        ([key, sign, first, second]) =>
          `{{${sign}${key}}}${first}{{/${key}}}${second ? `${second[0]}{{^${key}}}${second[1]}{{/${key}}}` : ""}`,
      );
  return fc.letrec((tie) => ({
    body: sequence(tie("part")),
    part: fc.oneof(
      DEPTH,
      prose,
      prose,
      joined("{{", name, "}}"),
      joined("{{", name, "}}"),
      one("{{! a }}", "{{> part}}", "{{{name}}}", "{{& count}}"),
      section(tie("body")),
      section(joined("\n", tie("body"), "\n")),
    ),
  })).body;
}

function handlebars() {
  const name = one(
    ...NAMES,
    ...INNER_NAMES,
    "this",
    "../name",
    "@root.count",
    "@index",
    "@last",
    "x.name",
    "i",
    "tags.[0]",
  );
  const tag = (...inside) => joined(one("{{", "{{", "{{~"), ...inside, one(" }}", " }}", "~}}"));
  const block = (body, helper, ...head) =>
    joined(tag(`#${helper} `, ...head), body, maybe(joined(tag("else"), body)), tag(`/${helper}`));
  return fc.letrec((tie) => {
    const body = fc.oneof(tie("body"), joined("\n", tie("body"), "\n"));
    const tested = fc.oneof(name, one("user", "lines"));
    return {
      body: sequence(tie("part")),
      part: fc.oneof(
        DEPTH,
        prose,
        prose,
        tag(name),
        tag(name),
        one(
          "{{! a }}",
          "{{> part}}",
          "{{> part who=name}}",
          "{{> part user}}",
          "{{> part ..}}",
          "{{> self}}",
          "{{{name}}}",
          "\\{{a}}",
        ),
        block(body, "if", tested, one("", "", " includeZero=true")),
        block(body, "unless", tested),
        block(body, "each", one("lines", "lines as |x i|", "tags", "sizes", "@root.lines")),
        block(body, "with", one("user", "user as |x|", "nick")),
        one("lines", "user", "paid").chain((key) => block(body, key)),
      ),
    };
  }).body;
}

export const TEMPLATES = { liquid: liquid(), handlebars: handlebars(), mustache: mustache() };

export const PARTIALS = {
  liquid: {
    part: "({{ who }} {{ name }}{% include 'inner' %})",
    sets: "{% if paid %}{% assign v = name %}{% endif %}{{ v }}",
    inner: "{% if who %}{{ x.qty }}{% endif %}{{ forloop.rindex }}",
  },
  handlebars: {
    part: "({{who}} {{name}}{{> inner}})",
    inner: "{{#if qty}}{{name}}{{/if}}{{@index}}{{#if @last}}.{{/if}}{{../name}}{{@root.price}}",
    self: "{{this}}",
  },
  mustache: {
    part: "({{name}}{{> inner}})",
    inner: "{{#tags}}{{> self}}{{name}}{{/tags}}",
    self: "{{.}}",
  },
};
