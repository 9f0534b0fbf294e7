// Which keys each segment sends.
import { plan } from "../support/next-project";

const KEYS = ["a", "b", "c", "errors.long", "errors.short", "x.label", "y.label"];
const ALL = KEYS.join(" ");
const IMPORT = 'import { useMessages } from "@/messages/next.mjs";';
const LAYOUT = "export default ({ children }) => children;";
const BASE = {
  "locales/en.json": JSON.stringify(Object.fromEntries(KEYS.map((key) => [key, "text"]))),
  "locales/de.json": "{}",
  "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
};
const client = (body, around = "") =>
  `"use client";\n${IMPORT}\n${around}\nexport default function Part({ key, flag }) { const m = useMessages(); ${body} }`;

const SHARED = {
  "lib/hooks.ts": `${IMPORT}
    export const useT = () => useMessages();
    export function useBoth() { const m = useMessages(); return { m, other: 1 }; }
    export { useMessages as useRenamed };`,
  "lib/label.ts": "export const label = (_: number, messages: any) => messages.b();",
  "lib/table.ts":
    'export const ROWS = [{ key: "a" }, { key: "b" }] as const; export const OPEN = [{ key: "a" }];',
  "lib/row.tsx":
    "import { memo } from 'react'; export default memo(function Row({ words, ...rest }) { return <p {...rest}>{words.c()}</p>; });",
  "lib/index.ts":
    'export * from "./one"; export { default as Two } from "./two"; export * from "./label";',
  "lib/one.tsx": client("m.a()").replace("default function Part", "function One"),
  "lib/two.tsx": client("m.b()"),
  "lib/widgets/c.tsx": client("m.c()"),
  "lib/action.ts": `"use server";\n${IMPORT}\nexport async function act() { useMessages().c(); }`,
};

const CASES = [
  ['m.a(); m["errors.long"]()', "", "a errors.long"],
  ["const { a, b: renamed } = m; const same = m; same?.c!()", "", "a b c"],
  ["m[`errors.${key}`]()", "", "errors.long errors.short"],
  ['m[(key + ".label") as never]()', "", "x.label y.label"],
  ['m[flag ? "a" : KEY]()', 'const KEY = "b";', "a b"],
  ["m[BY_CODE[key]]()", 'const BY_CODE = { 1: "a", 2: "c" } as const;', "a c"],
  ["ROWS.filter(Boolean).map((row) => m[row.key]())", 'import { ROWS } from "@/lib/table";', "a b"],
  ['for (const id of ["x", "y"]) m[`${id}.label`]()', "", "x.label y.label"],
  ['"c" in m; type T = keyof typeof m; useEffect(() => m.a(), [m])', "", "a c"],
  ["label(1, m)", 'import { label } from "@/lib";', "b"],
  ['return <Row id="a" words={m} />', 'import Row from "@/lib/row";', "c"],
  [
    "useT().a(); useBoth().m.b(); const { other } = useBoth(); send(other); useRenamed().c()",
    'import { useBoth, useRenamed, useT } from "@/lib/hooks";',
    "a b c",
  ],
  ["all.useMessages().a()", 'import * as all from "../../../messages/next.mjs";', "a"],
  ["return <One />", 'import { One } from "@/lib"; import type Two from "@/lib/two";', "a"],
  ['lazy(() => import("@/lib/two"))', "", "b"],
  ["import(`@/lib/widgets/${key}`)", "", "c"],
  ["import(`../../../lib/widgets/${key}.tsx`)", "", "c"],
  [
    "m.a(); act()",
    'import { act } from "@/lib/action"; import "./style.css"; import "server-only";',
    "a",
  ],
  ['import(flag ? "@/lib/two" : "@/lib/one")', "", "a b"],
  ['(import.meta as any).glob<Part>("../../../lib/widgets/*.tsx")', "", "c"],
  ['(require as any).context("../../../lib/widgets", false)', "", "c"],
  ["m.a(); import(`yaml/dist/${key}`); import(/* webpackIgnore: true */ key)", "", "a"],
  ["say(m)", "function say(this: void, words: any) { words.b(); }", "b"],
  ["import(key)", "", ALL],
  ["m[key]()", "", ALL],
  ["OPEN.map((row) => m[row.key]())", 'import { OPEN } from "@/lib/table";', ALL],
  ['let id = "a"; id = key; m[id]()', "", ALL],
  ["Object.keys(m)", "", ALL],
  ["return <Context value={m} />", "const Context = createContext();", ALL],
  ["useState(m)", "", ALL],
  ["ref.current = m", "", ALL],
  ["const held = { m, say() { this.m.a() } }", "", ALL],
  ["m.a()", 'import Other from "~unknown/other";', ALL],
];

describe("a client component", () => {
  const pages = CASES.flatMap(([body, around], index) => [
    [`app/[locale]/${index}/page.tsx`, 'import Part from "./part"; export default () => <Part />;'],
    [`app/[locale]/${index}/part.tsx`, client(body, around)],
  ]);
  let result;
  beforeAll(() => {
    result = plan({
      ...BASE,
      ...SHARED,
      "app/[locale]/layout.tsx": LAYOUT,
      ...Object.fromEntries(pages),
    });
  });

  test.each(CASES.map((each, index) => [...each, index]))("%s", (_, __, keys, index) => {
    const isNoted = result.stderr.includes(`/${index}/part.tsx:`);
    expect([result.sent[`[locale]/${index}/page.tsx`], isNoted]).toEqual([keys, keys === ALL]);
  });
});

test("a segment sends what no layout around it does, and a layout sends for those that cannot", () => {
  const { sent, stderr } = plan({
    ...BASE,
    "app/[locale]/layout.tsx": LAYOUT,
    "app/[locale]/guarded/page.tsx": client("m.a()").replace(
      "export default",
      "export default guard(Part);",
    ),
    "app/[locale]/server/page.tsx": `${IMPORT} export default () => useMessages().a();`,
    "app/[locale]/shop/layout.tsx": client("m.a()"),
    "app/[locale]/shop/page.tsx": client("m.a(); m.b()"),
    "app/[locale]/shop/error.tsx": client("m.c()"),
    "app/[locale]/shop/_private/page.tsx": client("m[key]()"),
    "app/[locale]/shop/same/page.tsx": client("m.a()"),
    "app/[locale]/shop/wrapped/page.tsx": client('m["x.label"](); key.searchParams').replace(
      "export default",
      "export default connect(Part);",
    ),
    "app/[locale]/shop/text/page.mdx": 'import Part from "./part"\n\n# It\'s <Part />\n',
    "app/[locale]/shop/text/part.tsx": client('m["y.label"]()'),
  });
  expect(sent).toEqual({
    "[locale]/layout.tsx": "",
    "[locale]/guarded/page.tsx": "a",
    "[locale]/shop/layout.tsx": "a c x.label y.label",
    "[locale]/shop/page.tsx": "b",
  });
  expect(stderr.match(/\w+\/page\.\w+(?=: Its messages go to every route)/g)).toEqual([
    "text/page.mdx",
    "wrapped/page.tsx",
  ]);
});

test("under the option reader, a page sends all of its own", () => {
  const files = {
    ...BASE,
    "app/layout.tsx": client("m.a()"),
    "app/page.tsx": client("m.a()"),
    "reader.ts": "export default () => 'de';",
  };
  expect(plan(files, { reader: "reader.ts" }).sent).toEqual({ "layout.tsx": "a", "page.tsx": "a" });
});

test.each([
  [{ "app/layout.tsx": LAYOUT, "app/page.tsx": client("m.a()") }, {}, /no segment \[locale\]/],
  [
    { "app/layout.tsx": client("m.a()"), "app/[locale]/page.tsx": LAYOUT },
    {},
    /stands above \[locale\]/,
  ],
  [
    { "app/[locale]/layout.tsx": LAYOUT, "app/global-error.tsx": client("m.a()") },
    {},
    /global-error.*all\.mjs/,
  ],
  [
    { "app/page.tsx": LAYOUT, "tags.tsx": '"use client"; export default {};' },
    { tags: "tags.tsx" },
    /no "use client"/,
  ],
  [
    { "app/page.tsx": LAYOUT, "tags.tsx": "export const tags = {};" },
    { tags: "tags.tsx" },
    /a default export/,
  ],
  [{ "app/page.tsx": LAYOUT }, { reader: "./reader" }, /with its extension/],
  [{ "app/page.tsx": LAYOUT }, { timezone: "UTC" }, /did you mean "timeZone"/],
  [{ "app/page.tsx": LAYOUT, "locales/en.json": '{ "a": "<b" }' }, {}, /have errors/],
  [
    { "app/page.tsx": LAYOUT, "node_modules/next/package.json": '{ "version": "15.5.0" }' },
    {},
    /16\.3 or later/,
  ],
  [{ "pages/index.tsx": LAYOUT }, {}, /App Router/],
])("the build fails with the remedy: %#", (files, options, words) => {
  expect(plan({ ...BASE, ...files }, options)).toMatchObject({
    sent: undefined,
    stderr: expect.stringMatching(words),
  });
});
