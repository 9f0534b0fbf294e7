// Data of every shape, for holding compiled code to the engine.
import { enumValue, formatSymbol, trusted } from "../../dist/index.mjs";

const base = {
  a: 2,
  b: "<&>",
  n: 5,
  s: "x",
  d: new Date(0),
  xs: [1, 2],
  0: "zero",
  count: 2,
  c: "EUR",
  x: "own",
};
class Row {
  get a() {
    return { b: 1.5, 0: { c: -1 } };
  }
}
const selfFormatting = [
  ...["", 0, false, null, undefined, 1234.5].map((result) => () => result),
  (format, context) => context.format(12.5, format),
  function (format, context) {
    return context.format(this, format);
  },
  "no method",
].map((method) => ({ [formatSymbol]: method, toString: () => "7" }));
export const samples = [
  base,
  ...[
    0,
    1,
    22,
    1500,
    -1.5,
    "1.50",
    10n ** 21n,
    1e-7,
    NaN,
    null,
    "n/a",
    true,
    trusted("<i>"),
    ...selfFormatting,
  ].map((n) => ({
    ...base,
    n,
    a: n,
    s: n,
    b: n,
    count: n,
  })),
  { ...base, a: { b: "deep", 0: { c: 1 } }, context: "x" },
  { ...base, a: { b: null }, "a.b": "whole" },
  { ...base, a: new Map([["b", 1]]), s: trusted("<i>"), b: enumValue({ On: 1 }, 1) },
  { ...base, a: undefined, s: undefined, b: { element: true } },
  { ...base, b: new Set([{ element: true }]), n: { [formatSymbol]() {} } },
  { ...base, xs: new Set(["Ana", null, "Inés"]), b: [], s: " ", c: null },
  { ...base, xs: [{ b: 1 }, "y", 3, 4, 5], a: "0", s: "2026-03-01", n: "1772389205000" },
  { ...base, xs: null, b: "false", a: "P1M", n: "1,000" },
  new Map(Object.entries(base)),
  new Proxy(base, {}),
  Object.assign(Object.create(null), base),
  Object.assign(new Row(), { n: 1, s: "y", b: 0 }),
  { ...base, get: () => "from get", has: (key) => key === "s" },
  {
    ...base,
    get s() {
      throw new Error("mine");
    },
  },
  (path) => base[path],
  "lone",
  undefined,
  {},
];
