// render --out
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { cli, CLI, folderWith, node } from "../support/helpers";

function merge(csv, flags, files = {}, template = "Hi <Name>") {
  const cwd = folderWith({ "rows.csv": csv, ...files });
  const { status, stdout, stderr } = node(
    [CLI, "render", template, "--each", "rows.csv", ...flags],
    { cwd },
  );
  const paths = readdirSync(cwd, { recursive: true }).filter(
    (path) => path !== "rows.csv" && statSync(join(cwd, path)).isFile(),
  );
  const written = Object.fromEntries(
    paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(cwd, path), "utf8")]),
  );
  return { status, stdout, stderr, written, csv: readFileSync(join(cwd, "rows.csv"), "utf8") };
}
const OUT = ["--out", "letters/<Name>.txt"];

test("each row gets a file, whose name no value can lead out of its folder", () => {
  expect(merge("Name\nAda\n../../x\nR&D: <1>\n", [...OUT, "--escape", "html"])).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "format-with: wrote 3 files\n",
    written: {
      "letters/Ada.txt": "Hi Ada\n",
      "letters/.._.._x.txt": "Hi ../../x\n",
      "letters/R&D_ _1_.txt": "Hi R&amp;D: &lt;1&gt;\n",
    },
  });
});

test.each(["{{Due:yyyy}}/{{first name:slug}}.txt", "<Due:yyyy>/<first name:slug>.txt"])(
  "the name %s reads cells as the template does",
  (out) => {
    const template = "{{if Paid or Qty over 1.2 then[\n{{Price:times({{Qty}})|F2}}\n]}}\nend";
    const flags = ["--out", out, "--delimiters", "{{ }}", "--trim-blocks"];
    const csv =
      "First Name;Due;Paid;Qty;Price\r\nZoë;14.03.2026;0;1,5;2,10\r\nBo;2025-01-01;FALSE;1;1\r\n";
    expect(merge(csv, flags, {}, template).written).toEqual({
      "2026/zoe.txt": "3.15\nend\n",
      "2025/bo.txt": "end\n",
    });
  },
);

test.each([
  ["Name\nAda\nBo\nAda\n", OUT, /rows.csv:4: row 4: .* also the name for row 2/],
  ["Name\nAda\nBo\nADA\n", [...OUT, "--force"], /row 4: .* also the name for row 2/],
  ["Name,N\nAda,1\nBo,2\n,3\n", OUT, /row 4: A value is empty/],
  [`Name\nAda\nBo\n${"x".repeat(300)}\n`, OUT, /row 4: /],
])("%j stops at its row, and the files before it stay", (csv, flags, message) => {
  const { status, stderr, written } = merge(csv, flags);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(written).toEqual({ "letters/Ada.txt": "Hi Ada\n", "letters/Bo.txt": "Hi Bo\n" });
});

test("an empty value cannot move a file to another folder", () => {
  expect(merge("Name,N\n,1\n", ["--out", "<Name>/x.txt"])).toMatchObject({
    status: 1,
    written: {},
  });
  expect(merge("Name,N\n,1\n", ["--out", "<N><Name>.txt"]).written).toEqual({ "1.txt": "Hi \n" });
});

test("a file that is there is replaced only with --force, and never one that is being read", () => {
  const files = { "letters/Ada.txt": "mine" };
  const refused = merge("Name\nAda\n", OUT, files);
  expect(refused).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/row 2: .*--force/),
    written: files,
  });
  expect(merge("Name\nAda\n", [...OUT, "--force"], files).written).toEqual({
    "letters/Ada.txt": "Hi Ada\n",
  });
  expect(merge("Name\nrows\n", ["--out", "<Name>.csv", "--force"])).toMatchObject({
    status: 1,
    csv: "Name\nrows\n",
  });
});

test("a fault in the name says that it is there", () => {
  expect(merge("Name\nAda\n", ["--out", "<Nmae>.txt", "--on-missing", "empty"]).stderr).toMatch(
    /row 2: --out: No value for "Nmae"/,
  );
  expect(merge("Name\nAda\n", ["--force"]).status).toBe(2);
});

test("cells are read as numbers and booleans in defaults, sums and tests", () => {
  const template =
    "<Sale:or(<Price>)|F0> <Sale:default(<Price>)|F0> <Price:minus(<Sale>)> <if Price is Paid then[same]> <if not Sent then[unsent]>";
  const { written } = merge(
    "Name;Sale;Price;Paid;Sent\nA;;1.500;1500,00;FALSCH\n",
    [...OUT, "--decimal-mark", ","],
    {},
    template,
  );
  expect(written).toEqual({ "letters/A.txt": "1500 1500 1500 same unsent\n" });
});

test("a condition on a name that is no column gets a warning", () => {
  const template = "<if Piad then[a]><if Plan is pro or paid or Shop then[b]>";
  const { stderr } = merge("Name,Paid,Plan\nAnn,1,pro\n", ["--set", "Shop=x"], {}, template);
  expect(stderr.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/"Piad".*"Paid"/),
    expect.stringMatching(/"pro".*quotes/),
  ]);
});

test("a cell's word differs from a number, and cells of intervals compare by length", () => {
  const template = "<if v is 0 then[zero] else[other]> <if a over b then[longer]>";
  const files = { "a.csv": "v,a,b\nunknown,10 days,9 days 23:00:00\n" };
  expect(cli(["render", template, "--each", "a.csv"], files).stdout).toBe("other longer\n");
});
