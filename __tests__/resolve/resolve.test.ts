import fc from "fast-check";
import get from "lodash.get";
import { runInNewContext } from "node:vm";
import { compile, formatWith, MissingValueError } from "../../src";
import { failure } from "../support/helpers";

class Person {
  first = "Ada";
  get greeting() {
    return `Hi ${this.first}`;
  }
  leak() {
    throw new Error("called");
  }
}
class Student extends Person {}

test.each([
  ["<cart.items[1].sku>", { cart: new Map([["items", [{}, { sku: "B" }]]]) }, "B"],
  ["<a.b>", Object.assign(Object.create(null), { a: { b: 1 } }), "1"],
  ["<greeting>", new Student(), "Hi Ada"],
  ["<a>", Object.create({ a: "inherited" }), "inherited"],
  [
    "<m[1]> <m[2]>",
    {
      m: new Map([
        [1, "n"],
        ["1", "s"],
        ["2", "t"],
      ]),
    },
    "n t",
  ],
  ["<q>", new URLSearchParams("q=tea"), "tea"],
  ["<content-type>", new Headers({ "Content-Type": "a/b" }), "a/b"],
  ["<0> <1,8:N2> <01>", ["a", 2], "a     2.00 2"],
  ["<0> <.> <.length>", "abc", "abc abc 3"],
  ["<0:yyyy> <.:yyyy>", new Date(2020, 5), "2020 2020"],
  [
    "<s.length> <a.length> <m.size> <t.size>",
    { s: "ab", a: [1], m: new Map(), t: new Set([1]) },
    "2 1 0 1",
  ],
  ["<size>", new Map([["size", "XL"]]), "XL"],
  ["<a.b>", { "a.b": 1 }, "1"],
  ["<a.b>", { "a.b": 1, a: { b: 2 } }, "2"],
  ["[<parent.title>]", { title: "Leaf", parent: null }, "[]"],
  ["<a>|<b>|<c>|<d,2>", { a: 0, b: false, c: "", d: null }, "0|false||  "],
  ["<constructor> <__proto__>", JSON.parse('{"constructor":1,"__proto__":2}'), "1 2"],
  [
    "<a.b> <c>",
    new Proxy(
      { a: { b: 1 } },
      { get: (target, key) => target[key] ?? (key === "c" ? 2 : undefined) },
    ),
    "1 2",
  ],
  ["<a>", { a: [1, [2, null], new Set(["x"])] }, "1, 2, , x"],
  [
    "<a> <u>",
    { a: { toString: () => "mine" }, u: new URL("http://localhost/a") },
    "mine http://localhost/a",
  ],
])("%s", (template, data, text) => {
  expect(formatWith(template, data)).toBe(text);
});

test("objects from another realm behave the same", () => {
  const data = runInNewContext(`
    Object.prototype.polluted = "x";
    ({ m: new Map([["k", [new Date(0)]]]), s: new Set([1, 2]), c: new (class { get g() { return 1 } })(), o: {} })`);
  expect(formatWith("<m.k[0]:u> <m.size> <s> <c.g>", data)).toBe("1970-01-01 00:00:00Z 1 1, 2 1");
  failure("missing-value", () => formatWith("<polluted>", data));
  failure("unprintable-value", () => formatWith("<o>", data));
});

test.each([
  "constructor",
  "constructor.name",
  "__proto__",
  "toString",
  "p.constructor",
  "p.leak.name",
  "f.prototype",
  "a.map",
  "s.trim",
  "m.get",
  "n.toFixed",
])("<%s> is missing", (path) => {
  const data = { p: new Student(), f: Person, a: [], s: "", m: new Map(), n: 1 };
  expect(failure("missing-value", () => formatWith(`<${path}>`, data))).toBeInstanceOf(
    MissingValueError,
  );
});

test("polluted prototypes are not read, as data or as options", () => {
  const pollution = { secret: "x", get: () => "x", has: () => true, escape: "shell" };
  Object.assign(Object.prototype, pollution);
  Array.prototype.extra = "x";
  let text;
  try {
    text = formatWith(
      "<secret><a.extra><s.secret><m.secret><ok>",
      { a: [], s: "", m: new Map(), ok: 1 },
      { onMissing: "empty", ignoreCase: true },
    );
  } finally {
    for (const key of Object.keys(pollution)) delete Object.prototype[key];
    delete Array.prototype.extra;
  }
  expect(text).toBe("1");
});

test.each([
  [{}, "object"],
  [Promise.resolve(), "Promise"],
  [Symbol("s"), "symbol"],
  [new Person().leak, "function"],
  [new Date(NaN), "invalid Date"],
  [new Map(), "Map"],
])("%p has no text", (value, found) => {
  const error = failure("unprintable-value", () => formatWith("x <v>", { v: value }));
  expect(error).toMatchObject({
    name: "ValueFormatError",
    column: 3,
    message: expect.stringContaining(found),
  });
});

test("a missing value names the step and the closest key, and no value", () => {
  const { message } = failure("missing-value", () =>
    formatWith("<User.Nmae.x>", { User: { Name: "s3cret" } }),
  );
  expect(message).toContain('there is no "Nmae"; did you mean "Name"?');
  expect(message).not.toContain("s3cret");
});

test("markup taken for a placeholder gets advice", () => {
  expect(failure("missing-value", () => formatWith("<b>hi</b>", {})).message).toContain(
    "other delimiters",
  );
});

test("ignoreCase lists a large object's keys once a call", () => {
  const ownKeys = jest.fn(Reflect.ownKeys);
  const data = new Proxy(
    Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`k${index}`, index])),
    { ownKeys },
  );
  expect(formatWith("<K1><K2><K3>", data, { ignoreCase: true })).toBe("123");
  expect(ownKeys).toHaveBeenCalledTimes(1);
});

test("a getter's error is the cause", () => {
  const cause = new Error("boom");
  const data = {
    get a() {
      throw cause;
    },
  };
  expect(failure("callback-failed", () => formatWith("<a>", data)).cause).toBe(cause);
});

test("a handler sees the path and the format", () => {
  const handler = jest.fn((path, format) =>
    path === "gone" ? undefined : format === "mine" ? "done" : 1.5,
  );
  expect(formatWith("<a.b[0]:F2> <c:mine> <d>", handler)).toBe("1.50 done 1.5");
  expect(handler.mock.calls).toEqual([
    ["a.b[0]", "F2"],
    ["c", "mine"],
    ["d", undefined],
  ]);
  failure("missing-value", () => formatWith("<gone>", handler));
});

test("globals answer only where the data lacks the first key", () => {
  const globals = { app: "G", user: { name: "G" }, none: "G" };
  expect(formatWith("<app> <none>.", { none: null }, { globals })).toBe("G .");
  failure("missing-value", () => formatWith("<user.name>", { user: {} }, { globals }));
});

test("ignoreCase prefers an exact match", () => {
  const data = { name: 1, NAME: 2, m: new Map([["Key", 3]]), p: new Student() };
  expect(formatWith("<NAME> <Name> <M.KEY> <P.Greeting>", data, { ignoreCase: true })).toBe(
    "2 1 3 Hi Ada",
  );
  failure("missing-value", () => formatWith("<p.CONSTRUCTOR>", data, { ignoreCase: true }));
});

test("onMissing", () => {
  expect(formatWith("< a ,3:N2>", {}, { onMissing: "keep" })).toBe("< a ,3:N2>");
  expect(formatWith("[<a><b,2><c:plural other[x]>]", {}, { onMissing: "empty" })).toBe("[  ]");
  expect(formatWith("<first name>", new Headers(), { onMissing: "empty" })).toBe("");
  let calls = 0;
  const template = compile("<a:D2>", {
    onMissing: ({ path, format }) => (path === "a" && format === "D2" ? ++calls : undefined),
  });
  expect([template.formatWith(), template.formatWith()]).toEqual(["01", "02"]);
  failure("missing-value", () => formatWith("<a>", {}, { onMissing: () => undefined }));
});

test("on plain data a path gives what lodash.get gives", () => {
  const key = fc.constantFrom("a", "b", "x y", "0", "1", "length");
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(fc.integer(), fc.string(), fc.boolean()),
      fc.array(tie("tree"), { maxLength: 2 }),
      fc.dictionary(key, tie("tree")),
    ),
  }));
  const step = fc
    .tuple(key, fc.nat(2))
    .map(([name, style]) => [`.${name}`, `[${name}]`, `["${name}"]`][style]);
  fc.assert(
    fc.property(tree, fc.array(step, { maxLength: 3 }), (value, steps) => {
      const path = `root${steps.join("")}`;
      const [part] = compile(`<${path}>`, { onMissing: "empty" }).toParts({ root: value });
      expect(part.value).toBe(get({ root: value }, path));
    }),
    { numRuns: 3000 },
  );
});
