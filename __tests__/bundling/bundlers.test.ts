// The plug-in from the packed package, in each real bundler.
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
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
      import { line } from "./line.tsx";
      const html = [await renderToString(createSSRApp(Price, { total: 5 })), render(Cart, { props: { count: 2 } }).body, line(3)];
      console.log(JSON.stringify(html.map((each) => each.replace(/<!--.*?-->/g, ""))));`,
    "src/Price.vue": `<!-- <script>"<a".formatWith()</script> -->
      <script lang="ts">const PRICE = "<total:C>" as const</script>
      <script setup lang="ts" generic="T extends Array<number>">
      import { computed } from "vue";
      const props = defineProps<{ total: number }>();
      const text = computed(() => PRICE.formatWith(props, { locale: "en-IE" })) // the price</script>
      <template><b>{{ text }}</b></template>`,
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
  expect(printed).toEqual(["<b>€5.00</b>", "<i>2 items</i>", "p:3 of 0"]);
  expect(text).not.toMatch(/formatWith\(["`]/);
});

test("Vitest runs the compiled calls", () => {
  const cwd = packedIn(
    {
      ...APP,
      "vitest.config.js": `import formatWith from "format-with/plugin";\nexport default { plugins: [formatWith.vite(${JSON.stringify(OPTIONS)})] };`,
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
    stdout: expect.stringMatching(/Tests +1 passed/),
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
