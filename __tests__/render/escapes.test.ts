import { parse as parseCsv } from "csv-parse/sync";
import fc from "fast-check";
import { parseFragment } from "parse5";
import { formatWith, trusted } from "../../src";
import { braces, failure, run } from "../support/helpers";

const hazard = fc.constantFrom(
  ..."<>&\"'`\\$;,=+-@#?/%()*!| \t\r\n\u2028",
  "&amp;",
  "$(id)",
  "</p>",
);
const text = fc.string({
  unit: fc.oneof(
    hazard,
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }).filter((char) => char !== "\0"),
  ),
});
const fill = (template, v, escape) => formatWith(template, { v }, { ...braces, escape });

test("json", () => {
  fc.assert(fc.property(text, (v) => JSON.parse(fill('["{v}"]', v, "json"))[0] === v));
});

test("url", () => {
  fc.assert(
    fc.property(text, (v) => {
      const url = new URL(fill("http://localhost/p{v}?q={v}&z=1#{v}", v, "url"));
      expect([
        decodeURIComponent(url.pathname),
        ...url.searchParams.values(),
        decodeURIComponent(url.hash.slice(1)),
      ]).toEqual([`/p${v}`, v, "1", v]);
    }),
  );
  expect(fill("{v}", "\ud800", "url")).toBe("%EF%BF%BD");
});

test("html, in text and in both kinds of quoted attribute", () => {
  fc.assert(
    fc.property(text, (v) => {
      const { childNodes } = parseFragment(fill(`<p a="{v}" b='{v}'>.{v}</p>`, v, "html"));
      expect(childNodes).toHaveLength(1);
      expect(
        [...childNodes[0].attrs, ...childNodes[0].childNodes].map(({ value }) => value),
      ).toEqual([v, v, `.${v}`]);
    }),
  );
});

test("csv", () => {
  fc.assert(
    fc.property(text, fc.constantFrom(",", ";", "\t"), (v, delimiter) => {
      const [row, extra] = parseCsv(fill(["a", "{v}", "b"].join(delimiter), v, "csv"), {
        delimiter,
      });
      expect([row.length, extra]).toEqual([3, undefined]);
      expect([v, `'${v}`]).toContain(row[1]);
      expect(row[1]).not.toMatch(/^\s*[=+@]|^\s*-(?![\d.]+$)/);
    }),
  );
  expect(
    formatWith("<0>,<1:C>,<2>,<3>,<0:'=cmd|'0>", [-5, -1500, "-5", "-5+1"], { escape: "csv" }),
  ).toBe(`-5,"-$1,500.00",-5,'-5+1,'-=cmd|5`);
});

test("shell", () => {
  const values = ["", ...fc.sample(text, 300)];
  const { stdout } = run("sh", [], {
    input: values.map((v) => fill("printf '%s\\0' {v}\n", v, "shell")).join(""),
  });
  expect(stdout.split("\0").slice(0, -1)).toEqual(values);
  expect(fill("{v}", null, "shell")).toBe("''");
  failure("invalid-value", () => fill("{v}", "a\0", "shell"));
});

test.each([
  ["&{v:select other[&{.}{v:select other[{.}]}]}", "&", "&&&amp;&amp;"],
  ['{v:list("&") each[{.:list}]}', [["&"], ["<"]], "&amp;&&lt;"],
  ["{v}", ["&", "<"], "&amp;, &lt;"],
  ['{v:replace("a","<")|upper}', "ab", "&lt;B"],
  ['{v:default("<")}', null, "&lt;"],
  ["{v:'<'0}", 1, "&lt;1"],
  ["{v,3}|{v,3:select other[{.}]}", "&", "  &amp;|  &amp;"],
  ["{v} {v,4} {v:default(x)}", trusted("<b>"), "<b>  <b> <b>"],
  ["{v:replace(b,script)}", trusted("<b>"), "&lt;script&gt;"],
  ["{v:list}", [trusted("<b>"), "<"], "<b> and &lt;"],
])("%s escapes once", (template, v, expected) => {
  expect(fill(template, v, "html")).toBe(expected);
});

test("no template opts out, and what hooks return is escaped", () => {
  failure("unknown-format", () => fill("{v:trusted}", "<", "html"));
  expect(
    formatWith(
      "<a><b>",
      { b: 1 },
      {
        escape: "html",
        onMissing: () => "<",
        customFormat: (value) => (value === 1 ? "&" : undefined),
      },
    ),
  ).toBe("&lt;&amp;");
  expect(fill("a{v}", "b", (raw) => `(${raw})`)).toBe("a(b)");
});

test("a value is escaped once, whatever name, list or include it goes through", () => {
  const templates = { own: "{v}", passed: "{x}", twice: "{@passed(x: {x})}" };
  const route = fc.constantFrom(
    "{let a = v}{a}",
    '{let a = v:default("")}{let b = a}{b}',
    '{let a = v:split("\0")}{a:list each[{.}] empty[{v}]}',
    "{let a = all:sort|reverse}{a[0]}",
    "{@passed(x: {v})}",
    "{@twice(x: {v})}",
    '{@own:replace("\0", "")}',
    '{@passed(x: {v}):replace("\0", "")}',
  );
  const escape = fc.constantFrom("html", "url", "json", "csv", "shell");
  fc.assert(
    fc.property(route, text, escape, (template, v, escape) => {
      expect(formatWith(template, { v, all: [v] }, { ...braces, escape, templates })).toBe(
        fill("{v}", v, escape),
      );
    }),
  );
});

test("markup that a step made is text again once it has been cut or named for another escape", () => {
  const options = { ...braces, escape: "html" };
  expect([
    formatWith("{let a = v:breaks}{a}", { v: "<\nb" }, options),
    formatWith('{let a = v:breaks}{a:replace("b", "i")}', { v: "<\nb" }, options),
    formatWith("{let a = v:json}{a}", { v: "<" }, options),
  ]).toEqual(["&lt;<br>b", "&amp;lt;&lt;ir&gt;i", "&quot;&lt;&quot;"]);
});
