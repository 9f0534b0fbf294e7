import { formatWith, LimitError } from "../../src";
import hostile from "../../tools/hostile-templates.cjs";
import { failure, node } from "../support/helpers";

test.each(Object.keys(hostile))("%s is refused under a 512 MB heap", (name) => {
  const script = `
    try { require("format-with").formatWith(...require("./tools/hostile-templates.cjs")[process.argv[1]]()) }
    catch (error) { console.log(error.name, error.code) }`;
  expect(node(["--max-old-space-size=512", "-e", script, name]).stdout).toBe(
    "LimitError limit-exceeded\n",
  );
});

test.each([
  ["template", "abcd", 4],
  ["nesting", "<a:list each[<a:list each[x]>]>", 2],
  ["width", "<a,20000>", 20000],
  ["output", "<a><a>", 14],
  ["steps", "<a:list>", 3],
])("the %s limit is exact, and can be set", (name, template, needed) => {
  const render = (limit) => formatWith(template, { a: [1, 2, 3] }, { limits: { [name]: limit } });
  expect(render(needed)).toBe(render(Infinity));
  const error = failure("limit-exceeded", () => render(needed - 1));
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toContain(`limits.${name}`);
});

test("a million placeholders render under a 512 MB heap, and count as steps", () => {
  const script = `console.log(require("format-with").formatWith("<a>".repeat(1e6), { a: 1 }).length)`;
  expect(node(["--max-old-space-size=512", "-e", script]).stdout).toBe("1000000\n");
  failure("limit-exceeded", () =>
    formatWith("<a>".repeat(11), { a: 1 }, { limits: { steps: 10 } }),
  );
});

test("nested lists within the limit are written", () => {
  const a = Array(100).fill(1);
  expect(formatWith('<a:list("") each[<a:list("") each[<a:list("")>]>]>', { a })).toHaveLength(1e6);
  const rows = [Array(5000).fill(1), ...Array(5000).fill([1])];
  expect(formatWith('<rows:list("") each[<.:list("")>]>', { rows })).toHaveLength(1e4);
});

test("a refused iterable is closed", () => {
  const iterator = { next: () => ({ value: 1 }), return: jest.fn(() => ({})) };
  failure("limit-exceeded", () =>
    formatWith("<a:list>", { a: { [Symbol.iterator]: () => iterator } }, { limits: { steps: 5 } }),
  );
  expect(iterator.return).toHaveBeenCalled();
});
