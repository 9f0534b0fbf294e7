import { version } from "../../package.json";
import { cli } from "../support/helpers";

test("--version and --help", () => {
  expect(cli(["--version"]).stdout).toBe(`${version}\n`);
  for (const command of ["render", "unformat", "check", "types"]) {
    expect(cli(["--help"]).stdout).toContain(`  format-with ${command} `);
    expect(cli([command, "--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`\n  format-with ${command} `),
    });
  }
});

test.each([
  [[], 2, "Give a command"],
  [["rendr"], 2, 'did you mean "render"'],
  [["render"], 2, "Give a template"],
  [["render", "x", "--locle", "de"], 2, 'did you mean "--locale"'],
  [["render", "x", "--time-zone", "Mars"], 2, "--time-zone must be"],
  [["render", "x", "--set", "a"], 2, "NAME=VALUE"],
  [["render", "x", "--delimiters", "${}"], 2, "--delimiters"],
  [["check", "."], 2, "--default-locale"],
  [["render", "--file", "none.txt"], 1, "none.txt: No such file"],
  [["render", "--file", "bad.txt"], 1, "bad.txt:2: Unclosed <"],
  [["render", "<a>"], 1, 'No value for "a"'],
  [["unformat", "<a><b>"], 1, "cannot be reversed"],
])("%j exits with %d", (args, status, message) => {
  const result = cli(args, { "bad.txt": "ok\n<a" });
  expect(result).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("unformat writes JSON Lines and counts the rest", () => {
  const args = ["unformat", "<Ip> [<At:s>] <Status:D>", "--time-zone", "UTC"];
  const log =
    "::1 [2026-03-01T10:00:00] 200  \r\njunk\r\n::1 [2026-03-01T10:00:01] 12345678901234567890";
  expect(cli([...args, "a.log"], { "a.log": log })).toEqual({
    status: 0,
    stdout:
      '{"Ip":"::1","At":"2026-03-01T10:00:00.000Z","Status":200}\n{"Ip":"::1","At":"2026-03-01T10:00:01.000Z","Status":"12345678901234567890"}\n',
    stderr: "format-with: 1 of 3 lines did not match; the first is a.log:2\n",
  });
  expect(cli([...args, "--strict"], {}, log).status).toBe(1);
});

const check = (files, ...flags) => cli(["check", ".", "--default-locale", "en", ...flags], files);
const EN = { "en.json": '{"a":"Hi <n>","b":"B","c":"C"}' };

test("check groups by file, with a caret and a table of untranslated keys", () => {
  expect(check({ ...EN, "de.yaml": "# de\na: Hallo <n> <m>", "fr.json": "{" })).toEqual({
    status: 1,
    stderr: "",
    stdout: `fr.json
  1: error invalid-file
      Invalid JSON: close brace expected

de.yaml
  2: error unknown-placeholder in a
      "m" is not in the original, which has "n"; did you mean "n"?
        Hallo <n> <m>
                  ^

Locale  Translated  Untranslated
de             33%             2
en            100%             0

Untranslated in de
  b
  c

If your code supplies an unknown placeholder, name it with --global.
2 errors, 0 warnings, 2 untranslated keys
`,
  });
});

test("check passes on warnings, unless strict", () => {
  const files = { ...EN, "de.json": '{"a":"<n:mine> <app>","b":"B"}' };
  const flags = ["--global", "app", "--formatter", "mine"];
  expect([
    check(files, ...flags).status,
    check(files, ...flags, "--strict").status,
    check(EN, "--strict").status,
  ]).toEqual([0, 1, 0]);
  expect(JSON.parse(check(files, ...flags, "--json").stdout)).toContainEqual({
    file: "de.json",
    locale: "de",
    key: "c",
    code: "untranslated",
    severity: "warning",
    message: "Not translated into de",
  });
});

test("check does not pass a catalogue in other delimiters", () => {
  const files = { "en.json": '{"a":"{x}","b":"{y}"}' };
  expect(check(files)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("--delimiters '{ }'"),
  });
  expect(check(files, "--delimiters", "{ }").status).toBe(0);
});
