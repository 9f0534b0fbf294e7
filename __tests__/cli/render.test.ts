import { CLI, cli, folderWith, run } from "../support/helpers";

const LINE = "<Name>|<UnitPrice:F2>|<Due:yyyy-MM-dd>";
const RESULT = "Zoë|1500.50|2026-03-14\nBo|2.00|2026-01-01\n";
const CSV = "Name,UnitPrice,Due\nZoë,1500.5,2026-03-14\nBo,2,2026-01-01\n";
const each = (content, flags = [], name = "rows.csv", template = LINE) =>
  cli(["render", template, "--each", name, ...flags], { [name]: content });

test.each([
  [
    ["Hi <Name>, you owe <Total:C>", "--set", "Name=Ada", "--set", "Total=12.5"],
    "Hi Ada, you owe $12.50\n",
  ],
  [
    [
      "${a.b:N1} ${c}",
      "--delimiters",
      "${ }",
      "--locale",
      "de",
      "--set",
      "a.b=1",
      "--on-missing",
      "keep",
    ],
    "1,0 ${c}\n",
  ],
  [["{0}", "--delimiters", "{}", "--escape", "html", "--set", "0=<"], "&lt;\n"],
  [["--file", "t.txt", "--data", "d.json"], "12,345,678,901,234,567,891 x\n"],
  [["--file", "t.txt", "--data", "d.yaml", "--set", "s=y"], "1,000 y\n"],
  [["<s>", "--data", "-"], "007\n"],
])("render %j", (args, stdout) => {
  const files = {
    "t.txt": "\ufeff<n:N0> <s>\n",
    "d.json": '{"n":12345678901234567891,"s":"x"}',
    "d.yaml": "n: 1000\ns: x",
  };
  expect(cli(["render", ...args], files, "s: 007")).toEqual({ status: 0, stdout, stderr: "" });
});

test.each([
  ["a BOM and CRLF", `\ufeff${CSV.replaceAll("\n", "\r\n")}`],
  ["UTF-16 and tabs", Buffer.from(`\ufeff${CSV.replaceAll(",", "\t")}`, "utf16le")],
  [
    "semicolons and local spellings",
    "sep=;\nName;UnitPrice;Due\nZoë;1.500,50 €;14.03.2026\nBo;2;1.1.2026",
  ],
  [
    "a title, empty rows and a loose header",
    'Orders, March\n\n name , unit price ,DUE,Note\nZoë, "$1,500.50",3/14/2026,"a\nb"\n,,,\nBo,2,1/1/2026,5" disk\n\n',
  ],
  [
    "empty cells between tabs",
    "Name\tX\tUnitPrice\tDue\nZoë\t\t1500.5\t2026-03-14\nBo\t\t2\t2026-01-01\n",
  ],
  [
    "JSON Lines",
    '{"Name":"Zoë","UnitPrice":1500.5,"Due":"2026-03-14"}\n\n{"Name":"Bo","UnitPrice":"2","Due":"1 Jan 2026"}',
  ],
  [
    "a JSON array",
    '// saved\n/*/ [ *//**/[ // rows\n{"Name":"Zoë","UnitPrice":1500.5,"Due":"2026-03-14","x":"],\\""},\n{"Name":"Bo","UnitPrice":2,"Due":"2026-01-01"},]',
  ],
])("rows with %s", (_, content) => {
  expect(each(content, [], "rows.txt")).toEqual({ status: 0, stdout: RESULT, stderr: "" });
});

test("Windows-1252 is read with a warning", () => {
  expect(each(Buffer.from(CSV, "latin1"))).toEqual({
    status: 0,
    stdout: RESULT,
    stderr: expect.stringMatching(/rows\.csv.*--encoding/),
  });
});

test.each([
  ['X,"1,500",2026-01-01', /rows\.csv:4: row 4: "UnitPrice" is "1,500".*--decimal-mark/],
  ["X,1,03/04/2026", /rows\.csv:4: row 4: "Due" is "03\/04\/2026".*--date-order/],
  ["X,soon,2026-01-01", /row 4: .*is no number/],
  ["X,1,46085", /row 4: .*is no date/],
  ["X,1,500,2026-01-01", /rows\.csv:4: Row 4 has 4 cells/],
  ["X,1", /row 4: No value for "Due"/],
  ['"X,1,2026-01-01', /rows\.csv:4: Row 4 has a quote that is never closed/],
])("the bad row %s is named, after the good ones are written", (row, message) => {
  expect(each(`${CSV}${row}\n`)).toEqual({
    status: 1,
    stdout: RESULT,
    stderr: expect.stringMatching(message),
  });
});

test("options settle ambiguous cells", () => {
  const { stdout } = each('Name,UnitPrice,Due\nX,"1,500",03/04/2026', [
    "--decimal-mark",
    ".",
    "--date-order",
    "dmy",
  ]);
  expect(stdout).toBe("X|1500.00|2026-04-03\n");
});

test("a cell is text where it has no format, and an empty one is null", () => {
  expect(
    each("n,note\n1.234.567,\n", [], "r.csv", '<n> <n:plural other[<.>]> <note:default("-")>')
      .stdout,
  ).toBe("1.234.567 1,234,567 -\n");
});

test("positions, with and without a header", () => {
  expect(each("a,1\nb,2\n", ["--no-header"], "r.csv", "<0><1:D2>").stdout).toBe("a01\nb02\n");
  expect(each("a,1\nb,2\n", [], "r.csv", "<0><1:D2>")).toMatchObject({
    stdout: "b02\n",
    stderr: expect.stringContaining("--no-header"),
  });
});

test("a missing column lists those there are", () => {
  expect(each(CSV, [], "r.csv", "<Nme>")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('did you mean "Name"'),
  });
});

test.each([
  ['{"a":1}\n{"a":}\n', "r.jsonl:2: Invalid JSON"],
  ['{"a":1}\n{"a":2\n{"a":3}\n', "r.jsonl:3: Invalid JSON"],
])("broken JSON rows name their line", (content, message) => {
  expect(each(content, [], "r.jsonl", "<a>")).toEqual({
    status: 1,
    stdout: "1\n",
    stderr: expect.stringContaining(message),
  });
});

test("many rows stream, and a closed pipe ends quietly", () => {
  const cwd = folderWith({ "r.csv": `n\n${"1234567890\n".repeat(2e5)}` });
  const script = `{ "$0" "$1" render '<n:N0>' --each r.csv; echo "exit $?" >&2; } | head -1`;
  expect(run("sh", ["-c", script, process.execPath, CLI], { cwd })).toEqual({
    status: 0,
    stdout: "1,234,567,890\n",
    stderr: "exit 0\n",
  });
});

test("--strict refuses an empty cell under a number format, and names its row", () => {
  const args = ["render", "<Name> <Total:C>", "--each", "rows.csv"];
  const files = { "rows.csv": "Name,Total\nAda,1\nBob,\n" };
  expect(cli(args, files).stdout).toBe("Ada $1.00\nBob \n");
  const { status, stderr } = cli([...args, "--strict"], files);
  expect({ status, stderr }).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/rows\.csv.*3.*or\(…\)/s),
  });
});

describe("--templates", () => {
  const files = {
    "parts/footer.txt": "\ufeffYours, <@shop.name:upper>\r\n",
    "parts/shop/name.txt": "Ink\n",
    "parts/price.html": "<n:N2>\n",
    "parts/logo.png": Buffer.from([0x89, 0, 0xff]),
    "parts/twice.txt": "a",
    "parts/twice.html": "b",
    "parts/broken.txt": "<a",
    "rows.csv": 'Total\n"1,500.5"\n',
  };
  const render = (template, ...flags) =>
    cli(["render", template, "--templates", "parts", ...flags], files);

  test("includes files by their names, and reads a cell that is passed to one", () => {
    expect(render("<@price(n: <Total>)> <@footer> <@twice.html>", "--each", "rows.csv")).toEqual({
      status: 0,
      stdout: "1,500.50 Yours, INK b\n",
      stderr: "",
    });
  });

  test.each([
    ["<@foter>", '"footer"'],
    ["<@twice>", "write its extension"],
    ["<@broken>", 'Template "broken"'],
  ])("%s names its fault", (template, words) => {
    expect(render(template)).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(words),
    });
  });
});
