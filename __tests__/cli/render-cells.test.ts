import { cli, CLI, folderWith, run } from "../support/helpers";

const each = (template, name, content, ...flags) =>
  cli(["render", template, "--each", name, ...flags], { [name]: content });

test("a dash after the decimal mark is no minus, and a power is no digit", () => {
  expect(
    each("<n:F2>", "a.csv", "n;x\n12,-;\n€ 1.200,–;\nFr. 12.--;\n-3,-;\n12-;\n10³;\n"),
  ).toMatchObject({
    status: 1,
    stdout: "12.00\n1200.00\n12.00\n-3.00\n-12.00\n",
    stderr: expect.stringContaining('"10³", which is no number'),
  });
});

test("a plural reads its cell once", () => {
  expect(
    each("<n:plural other[<.:F3>]>", "a.csv", "n;x\n1,234;\n", "--decimal-mark", ",").stdout,
  ).toBe("1.234\n");
});

test("an argument inside a plural is read by the decimal mark", () => {
  const template = "<n:plural other[<.:times(<d>)>]>";
  expect(each(template, "a.csv", "n;d\n2;1.500\n", "--decimal-mark", ",").stdout).toBe("3000\n");
});

test("cells may be durations, times and timestamps", () => {
  const table = "d,t,e\n1.02:03:04,6:20 PM,86400\n";
  expect(
    each("<d:hh\\:mm> <d:words(narrow)> <t:HH:mm> <e:epoch(s)|u>", "a.csv", table).stdout,
  ).toBe("02:03 1d 2h 3m 4s 18:20 1970-01-02 00:00:00Z\n");
});

test("a cell may start with a quotation", () => {
  const table = 'n\tm\n"Big Jim" Hale\t"a\n""b"" c"\n';
  expect(each("<n>|<m>", "a.tsv", table)).toEqual({
    status: 0,
    stdout: '"Big Jim" Hale|a\n"b" c\n',
    stderr: "",
  });
});

test.each([
  ["Total,3", true],
  [",3", true],
  ["Totally Ltd,3", false],
])("a last row of %s gets a warning: %p", (last, warns) => {
  const { status, stderr } = each("<a> <n>", "a.csv", `a,n\nx,1\ny,2\n${last}\n`);
  expect([status, /a\.csv:4: row 4 .*totals/.test(stderr)]).toEqual([0, warns]);
});

test("a stated encoding wins over bytes that happen to be UTF-8, and not over a mark", () => {
  const gbk = Buffer.from("a\n\xd0\xbb\xd0\xbb\n", "latin1");
  expect(each("<a>", "a.csv", gbk, "--encoding", "gbk")).toEqual({
    status: 0,
    stdout: "谢谢\n",
    stderr: "",
  });
  expect(each("<a>", "a.csv", "\ufeffa\né\n", "--encoding", "gbk").stdout).toBe("é\n");
  expect(each("<a>", "a.csv", `a\n${"é".repeat(12)}\n`, "--encoding", "latin1").stderr).toContain(
    "looks like UTF-8",
  );
});

test("a stray byte garbles nothing beside it, and Windows-1252 is not taken for UTF-8", () => {
  const bytes = Buffer.concat([
    Buffer.from("a\nZoë 日本 "),
    Buffer.from("\x80\n\x84gro\xdf\x93\n", "latin1"),
  ]);
  expect(each("<a>", "a.csv", bytes).stdout).toBe("Zoë 日本 €\n„groß“\n");
});

test("check keeps its exit code when its reader stops early", () => {
  const messages = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [index, "<"]));
  const cwd = folderWith({ "en.json": JSON.stringify(messages) });
  const script = '{ "$0" "$1" check . --default-locale en --json; echo $? >&2; } | head -1';
  expect(run("sh", ["-c", script, process.execPath, CLI], { cwd }).stderr).toBe("1\n");
});
