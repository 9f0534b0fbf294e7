// `convert`.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { formatWith } from "../../src";
import { CLI, folderWith, installedIn, node } from "../support/helpers";

function project(files) {
  const cwd = folderWith(files);
  return {
    convert: (...args) => node([CLI, "convert", ...args], { cwd }),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    has: (name) => existsSync(join(cwd, name)),
  };
}

test("a file's template goes to standard output, and all else to standard error", () => {
  const { convert } = project({ "a.liquid": "Hi {{ name | upcase }}\n" });
  expect(convert("a.liquid", "--from", "liquid")).toEqual({
    status: 0,
    stdout: "Hi {{name:upper}}\n",
    stderr: expect.stringMatching(/"onMissing":"empty"[^]*a\.liquid:1:4: /),
  });
  expect(convert("a.liquid", "--from", "liquid", "--strict").status).toBe(1);
});

test("a folder's templates render with the options that are written beside them", () => {
  const { convert, read } = project({
    "old/mail.hbs": "{{name}}: {{> parts/end}}",
    "old/parts/end.hbs": "bye {{name}}",
    "old/sms.hbs": "{{{name}}}",
  });
  expect(convert("old", "--from", "handlebars", "--out", "new").status).toBe(0);
  const render = (name, options) =>
    formatWith(read(`new/${name}`), { name: "&" }, JSON.parse(read(`new/${options}`)));
  expect(render("mail.hbs", "options.json")).toBe("&amp;: bye &amp;");
  expect(render("sms.hbs", "sms.hbs.options.json")).toBe("&");
});

test("a folder keeps its line ends, and its shared options escape even where no template does", () => {
  const { convert, read } = project({ "old/a": "a\r\n{{{b}}}\r\n" });
  expect(convert("old", "--from", "mustache", "--out", "new").status).toBe(0);
  expect([read("new/a"), JSON.parse(read("new/options.json")).escape]).toEqual([
    "a\r\n{{b}}\r\n",
    "mustache",
  ]);
});

test("a template that needs another text of a partial gets options of its own", () => {
  const { convert, read } = project({
    "old/a": "{% render 'p', n: 1 %}",
    "old/b": "{% render 'p', n: 'x' %}",
    "old/p": "{% if n %}yes{% endif %}",
  });
  expect(convert("old", "--from", "liquid", "--out", "new").status).toBe(0);
  expect(
    ["options.json", "b.options.json"].map((name) => JSON.parse(read(`new/${name}`)).templates.p),
  ).toEqual(["{{if n or n is 0 then[yes]}}", '{{if n or n is "" then[yes]}}']);
});

test("the report has the commonest cause first, and goes on past a text that does not parse", () => {
  const { convert, read } = project({
    "old/a": "{% if %}",
    "old/b": "{{ 1 | money }}",
    "old/c": "{{ 2 | money }}",
    "old/d": "fine",
  });
  const { status, stdout } = convert("old", "--from", "liquid", "--out", "new");
  expect([status, stdout.match(/^\S.*/gm), read("new/d")]).toEqual([
    1,
    [
      'error: the filter "money", in 2 templates',
      "error: text that its own engine refuses, in 1 template",
      "4 templates: 3 with errors, 0 with only warnings, 1 with neither",
    ],
    "fine",
  ]);
});

test("each template may have its own samples", () => {
  const { convert } = project({
    "old/a.html.liquid": "{{ n }}",
    "old/b.liquid": "{{ n | plus: 0.2 }}",
    "samples/a.json": '{ "n": 0.1 }',
    "samples/b.yaml": "n: 0.1",
  });
  const { status, stdout } = convert("old", "--from", "liquid", "--samples", "samples", "--json");
  const errorsIn = (line) =>
    JSON.parse(line).problems.filter(({ severity }) => severity === "error");
  expect([status, ...stdout.trimEnd().split("\n").map(errorsIn)]).toMatchObject([
    1,
    [],
    [{ code: "differs" }],
  ]);
});

test.each([
  [["old", "--out", "old", "--force"], "is in the folder"],
  [["old", "--out", "old/new"], "is in the folder"],
  [["old/a", "--out", "old/a", "--force"], "is being read"],
  [["old/a", "--out", "old", "--force"], "is being read"],
  [["old", "--out", "new"], "add --force"],
])("%j writes nothing", (args, reason) => {
  const { convert, read, has } = project({ "old/a": "{{ a }}", "new/a": "mine" });
  expect(convert(...args, "--from", "liquid")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(reason),
  });
  expect([read("old/a"), read("new/a"), has("new/options.json")]).toEqual([
    "{{ a }}",
    "mine",
    false,
  ]);
});

test("without the old engine, the package loads, and names what to install", () => {
  const script = `
    const all = require("format-with/convert");
    try { all.convert("a", { from: "mustache" }) } catch ({ code, message }) { console.log(Object.keys(all), code, message) }`;
  expect(node(["-e", script], { cwd: installedIn({}) }).stdout).toMatch(
    /^\[ 'convert' \] missing-feature .*npm install --save-dev mustache/,
  );
});
