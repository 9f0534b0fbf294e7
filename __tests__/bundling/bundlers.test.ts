// The plug-in from the packed package, in each real bundler.
import { buildSync } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { gzip } from "pako";
import { join } from "node:path";
import { bundle, bundleAndRun, ENGINE, packedIn } from "../support/bundling";
import { COMPILERS, PASSES, projectWith, typeCheck } from "../support/compiler";
import { node, ROOT } from "../support/helpers";

const APP = {
  "src/main.js": `import { formatWith, MissingValueError } from "format-with";
import { setDefaults } from "format-with/register";
import { hi } from "./messages/de.mjs";
import { price } from "./price.js";

setDefaults({ strict: true, locale: "en-GB" });
const texts = ["Top result for <Name> was <Results[0].Score:N1>".formatWith({ Name: "Ada", Results: [{ Score: 97.46 }] }), price(5)];
setDefaults({ strict: true, locale: "de", currency: "CHF" });
texts.push(price(5), formatWith("<0:N1>", [1234.56]), hi({ Name: "Ada" }));
try {
  texts.push("😀", price(undefined));
} catch (error) {
  texts.push(error instanceof MissingValueError, error.code, error.stack.split("\\n")[1].split("/").at(-1));
}
console.log(JSON.stringify(texts).replaceAll("\\u00a0", " "));`,
  "src/price.js": `// The price.\nexport function price(total) {\n  const text = "<total:C>".formatWith({ total });\n  return text.trim();\n}\n`,
  "locales/en.json": '{ "hi": "Hi <Name>" }',
  "locales/de.json": '{ "hi": "Hallo <Name>" }',
};
const OPTIONS = {
  engine: false,
  defaults: { strict: true },
  messages: { folder: "locales", out: "src/messages", defaultLocale: "en" },
};

describe.each(["vite", "esbuild", "rollup", "webpack", "rspack"])("%s", (bundler) => {
  test("compiles calls and messages, and leaves the engine out", () => {
    const { text, printed } = bundleAndRun(packedIn(APP), bundler, OPTIONS);
    expect(printed).toEqual([
      ...["Top result for Ada was 97.5", "£5.00", "5,00 CHF", "1,234.6", "Hallo Ada"],
      ...[true, "missing-value", expect.stringMatching(/^price\.js:3:16\b/)],
    ]);
    expect(text).not.toMatch(ENGINE);
    // One copy is the calls', and one the messages'.
    expect(text.match(/Found a value with no text form/g).length).toBeLessThan(3);
  });

  test("shows a template that does not parse at its own line and column", () => {
    const cwd = packedIn({
      "src/main.js":
        'import { formatWith } from "format-with";\n\nconst T = "é\\t <Name";\nconsole.log(formatWith(T, {}));',
    });
    expect(bundle(cwd, bundler)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/src\/main\.js:3:16: Unclosed <.*unclosed-placeholder/),
    });
  });

  test("fails for a broken original", () => {
    const cwd = packedIn({ ...APP, "locales/en.json": '{ "hi": "Hi <Name" }' });
    expect(bundle(cwd, bundler, OPTIONS)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/have errors.*en\.json.*Unclosed/s),
    });
  });
});

test("the README's first call and a price cost under 8 KB", () => {
  const main = `import "format-with/register";
    const student = JSON.parse('{ "Name": "Ada", "Results": [{ "Score": 97.46 }], "Fee": 5 }');
    console.log(JSON.stringify(["Top result for <Name> was <Results[0].Score:N1>".formatWith(student), "<Fee:C>".formatWith(student)]));`;
  const { text, printed } = bundleAndRun(packedIn({ "src/main.js": main }), "vite", {
    engine: false,
  });
  expect(printed).toEqual(["Top result for Ada was 97.5", "$5.00"]);
  expect(gzip(text, { level: 9 }).length).toBeLessThan(8 * 1024);
});

test("it reads the scripts of Vue and Svelte, and TypeScript with JSX", () => {
  const files = {
    "src/components.ts": `import { render } from "svelte/server";
      import { createSSRApp } from "vue";
      import { renderToString } from "vue/server-renderer";
      import Cart from "./Cart.svelte";
      import Price from "./Price.vue";
      import Tag from "./Tag.vue";
      import { line } from "./line.tsx";
      const html = [await renderToString(createSSRApp(Price, { total: 5 })), await renderToString(createSSRApp(Tag)), render(Cart, { props: { count: 2 } }).body, line(3)];
      console.log(JSON.stringify(html.map((each) => each.replace(/<!--.*?-->/g, ""))));`,
    "src/Price.vue": `<!-- <script>"<a".formatWith()</script> -->
      <script lang="ts">const PRICE = "<total:C>" as const</script>
      <script setup lang="ts" generic="T extends Array<number>">
      import { computed } from "vue";
      const props = defineProps<{ total: number }>();
      const text = computed(() => PRICE.formatWith(props, { locale: "en-IE" })) // the price</script>
      <template><b>{{ text }}</b></template>`,
    "src/Tag.vue": `<script setup lang="ts">
      import { formatWith } from "format-with";
      const { label = formatWith("<0:N1>", 1) } = defineProps<{ label?: string }>();
      </script><template>{{ label }}</template>`,
    "src/Cart.svelte": `<script lang="ts">
      import { formatWith } from "format-with";
      let { count }: { count: number } = $props();
      const text = $derived(formatWith("<count:plural one[an item] other[<.> items]>", { count }));
      </script><i>{text}</i>`,
    "src/line.tsx": `/** @jsxRuntime classic */ /** @jsx h */
      import { formatWith } from "format-with";
      enum Size { Small }
      const h = (tag: string, _: unknown, ...children: string[]) => \`\${tag}:\${children}\`;
      export const line = <T,>(n: T) => <p>{formatWith("<n> of <size>" satisfies string, { n: n!, size: Size.Small })}</p>;`,
  };
  const { text, printed } = bundleAndRun(
    packedIn(files, ["vue", "svelte"]),
    "vite",
    { engine: false },
    "src/components.ts",
  );
  expect(printed).toEqual(["<b>€5.00</b>", "1.0", "<i>2 items</i>", "p:3 of 0"]);
  expect(text).not.toMatch(/formatWith\(["`]/);
});

const callOf = (text) =>
  `import { formatWith } from "format-with";\nconsole.log(JSON.stringify(${text}));`;

test("ts-loader checks the code as it was written, and a fault is shown there", () => {
  const build = (source, action = bundle, module = "esnext") => {
    const compilerOptions = {
      strict: true,
      target: "es2022",
      module,
      moduleResolution: "bundler",
      sourceMap: true,
      rootDir: "src",
      types: [],
    };
    const files = {
      "src/main.ts": `interface Dropped {}\n${source}`,
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    };
    const cwd = packedIn(files, ["ts-loader", "typescript"]);
    const config = {
      module: { rules: [{ include: join(cwd, "src"), use: [{ loader: "ts-loader" }] }] },
    };
    return action(cwd, "webpack", { engine: false, config }, "src/main.ts");
  };
  const shared = 'export const braces = { delimiters: ["{", "}"] } as const;\n';
  const { text, printed } = build(
    shared + callOf('formatWith("{a}", { a: 1 }, braces)'),
    bundleAndRun,
  );
  expect(printed).toBe("1");
  expect(text).not.toMatch(ENGINE);
  expect(build(callOf('formatWith("<a>", { b: 1 })')).stdout).toMatch(
    /TS2345.*TemplateNeeds<"a">/s,
  );
  expect(build(callOf('formatWith("<a", {})')).stdout).toMatch(/main\.ts:3:40: Unclosed </);
  expect(build(callOf('formatWith("a")'), bundle, "commonjs").stdout).toMatch(
    /set module and target/,
  );
});

test("webpack's cache on disk does not outlive the defaults", () => {
  const cwd = packedIn({
    "src/main.js": `import { setDefaults } from "format-with/register";
      setDefaults(JSON.parse(process.env.DEFAULTS));
      console.log("<0>".formatWith("&"));`,
  });
  const config = { cache: { type: "filesystem", cacheDirectory: join(cwd, "cache") } };
  const printed = [{}, { escape: "html" }].map((defaults) => {
    expect(bundle(cwd, "webpack", { defaults, config }).status).toBe(0);
    return node(["out/main.mjs"], { cwd, env: { DEFAULTS: JSON.stringify(defaults) } }).stdout;
  });
  expect(printed).toEqual(["&\n", "&amp;\n"]);
});

test("esbuild keeps the loader that it was given", () => {
  const cwd = packedIn({
    "src/main.js": `const h = (...all) => all;\n${callOf('<b>{formatWith("<0>", 1)}</b>')}`,
  });
  const config = { loader: { ".js": "jsx" }, jsxFactory: "h" };
  expect(bundleAndRun(cwd, "esbuild", { engine: false, config }).printed).toEqual(["b", null, "1"]);
});

test("Vite compiles the calls of a worker", () => {
  const cwd = packedIn({
    "src/main.js": 'new Worker(new URL("./worker.js", import.meta.url), { type: "module" });',
    "src/worker.js": callOf('formatWith("in a worker <0>", 1)'),
  });
  expect(bundle(cwd, "vite", { engine: false }).status).toBe(0);
  const name = readdirSync(join(cwd, "out/assets")).find((each) => each.endsWith(".js"));
  const text = readFileSync(join(cwd, "out/assets", name), "utf8");
  expect(text).toContain("in a worker");
  expect(text).not.toMatch(ENGINE);
});

test("Vitest runs the compiled calls", () => {
  const cwd = packedIn(
    {
      ...APP,
      "vitest.config.js": `import formatWith from "format-with/plugin";\nexport default { plugins: [formatWith.vite(${JSON.stringify(OPTIONS)})] };`,
      "src/label.js": 'export const label = "";',
      "src/mock.test.ts": `import { expect, test, vi } from "vitest";
        import { formatWith } from "format-with";
        import { label } from "./label.js";
        vi.mock("./label.js", () => ({ label: formatWith("<0:N1>", 1) }));
        test("label", () => expect(label).toBe("1.0"));`,
      "src/price.test.ts": `import { MissingValueError } from "format-with";
        import { setDefaults } from "format-with/register";
        import { expect, test } from "vitest";
        import { hi } from "./messages/en.mjs";
        import { price } from "./price.js";
        setDefaults({ strict: true, locale: "en-GB" });
        test("price", () => {
          expect([price(5), hi({ Name: "Ada" })]).toEqual(["£5.00", "Hi Ada"]);
          expect(() => price(null)).toThrow(MissingValueError);
          expect(() => String("<a>").formatWith({ a: 1 })).toThrow(/was not compiled/);
        });`,
    },
    ["vitest"],
  );
  const { status, stdout, stderr } = node([join(ROOT, "node_modules/vitest/vitest.mjs"), "run"], {
    cwd,
    env: { ...process.env, NO_COLOR: "1" },
  });
  expect({ status, stdout, stderr }).toEqual({
    status: 0,
    stdout: expect.stringMatching(/Tests +2 passed/),
    stderr: "",
  });
});

test.each(COMPILERS)("its types need no bundler's, under %s", (compiler) => {
  const source = `import formatWith from "format-with/plugin";
    const defaults = { strict: true, escape: "html", delimiters: ["{", "}"] };
    formatWith.vite({ defaults, engine: false, messages: { folder: "a", out: "b", defaultLocale: "en", syntax: "icu" } });
    // @ts-expect-error
    formatWith.webpack({ engin: false });`;
  expect(typeCheck(projectWith({ "a.mts": source, "b.cts": source }), compiler)).toEqual(PASSES);
});

test("a bundler can drop every helper", () => {
  const stdin = {
    contents: readFileSync(join(ROOT, "dist/helpers.mjs"), "utf8").replace(/^export .*/m, ""),
  };
  const { text } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false })
    .outputFiles[0];
  expect(text).toBe("");
});
