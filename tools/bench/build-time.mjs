// What a project's build pays: the compiler's time, `compile`'s time, and the size of a bundle.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleSize } from "../bundle-size.mjs";
import { buildRelease, NEWEST } from "../compat/releases.mjs";
import { projectOf } from "../compiled-calls.mjs";
import { generate, sampleMessages, scratchFolder, writeLocales } from "../compiled-catalogue.mjs";
import { compilers } from "./compilers.mjs";
import { growth, median, row, typical } from "./timing.mjs";
import { times } from "./workloads.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const LOCALES =
  "en de fr es it pt nl pl ru ja ko zh tr sv da fi nb cs sk hu ro bg el he ar hi th vi id uk".split(
    " ",
  );

const IMPORT = 'import { formatWith } from "format-with";\n';
const CALLS = times(
  500,
  (index) =>
    `formatWith("Hi <User${index}.Name>, <Count:plural one[a file] other[<.> files]> for <Total${index}:C>", { User${index}: { Name: "" }, Count: 1, Total${index}: 2 });`,
).join("\n");

/** Gives a run of `tsc` over a source in this folder. */
function compilerIn(folder, compiler = "typescript", build = ROOT) {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(build, join(folder, "node_modules/format-with"), "junction");
  const args = [
    join(ROOT, "node_modules", compiler, "bin/tsc"),
    ..."--noEmit --strict --skipLibCheck --diagnostics --module node16 calls.mts".split(" "),
  ];
  return (source, passes = true) => {
    writeFileSync(join(folder, "calls.mts"), source);
    const result = spawnSync(process.execPath, args, { cwd: folder });
    assert.equal(result.status === 0, passes);
    return result;
  };
}

/** Gives the time that such a run takes. */
function typeChecker(folder) {
  const run = compilerIn(folder);
  return (source, passes) => typical(() => run(source, passes), 3);
}

export const buildChecks = {
  types() {
    const timeOf = typeChecker(scratchFolder());
    return [
      row("500 typed calls, added to `tsc`", (timeOf(IMPORT + CALLS) - timeOf(IMPORT)) / 1000, "s"),
    ];
  },

  checkValues() {
    const optIn = 'declare module "format-with" { interface Register { checkValues: true } }\n';
    const versions = [
      ["5.4", "typescript-5.4"],
      ["6", "typescript"],
      ["7", "typescript-7"],
    ];
    return versions.map(([version, compiler]) => {
      const [now, before] = [ROOT, buildRelease(NEWEST)].map((build) =>
        compilerIn(scratchFolder(), compiler, build),
      );
      const checkTime = ({ stdout }) => +/Check time: +([\d.]+)/.exec(stdout)[1];
      const ratios = times(
        7,
        () => checkTime(now(IMPORT + optIn + CALLS)) / checkTime(before(IMPORT + CALLS)),
      );
      return row(
        `checking those calls in TypeScript ${version} under \`checkValues\`, beside ${NEWEST.version} without`,
        median(ratios),
        "times",
      );
    });
  },

  catalogueTypes() {
    const timeOf = typeChecker(
      dirname(generate("types", writeLocales({ en: sampleMessages(3000) }), "messages.d.ts")),
    );
    const head = 'import type { Messages } from "./messages.js";\n';
    const keysOnly = `${head}declare const t: (key: keyof Messages, data?: unknown) => string;\n`;
    const ours = `${head}import { loadCatalogue } from "format-with/node";\nconst t = loadCatalogue<Messages>("", { defaultLocale: "en" }).translator();\n`;
    const dataOf = (index) =>
      [
        "{}",
        `{ user: { name${index}: "" }, order: { lines: [{ sku: "" }] } }`,
        `{ count${index}: 1 }`,
        "{ Total: 1 }",
      ][index % 4];
    const calls = times(1000, (index) => `t("section.key${index}", ${dataOf(index)});`).join("\n");
    const ratio = (source, passes) =>
      timeOf(ours + source, passes) / timeOf(keysOnly + source, passes);
    return [
      row(
        "`tsc` on 1,000 calls into 3,000 messages, beside a check of keys alone",
        ratio(calls, true),
        "times",
      ),
      row("the same on one mistyped key", ratio('t("section.kye1", {});', false), "times"),
    ];
  },

  compiling() {
    const timeOf = (count) => {
      const folder = writeLocales(
        Object.fromEntries(LOCALES.map((locale) => [locale, sampleMessages(count, locale)])),
      );
      return typical(() => generate("compile", folder, "out"), 3);
    };
    const [small, large] = [timeOf(300), timeOf(3000)];
    return [
      row("`format-with compile` on 3,000 messages in 30 locales", large / 1000, "s"),
      growth("`format-with compile`", small, large),
    ];
  },

  plugin() {
    const functionOf = (index, part) => `function total${part}(items, rate) {
  const kept = items.filter(({ name }) => name !== "gift ${index}.${part}");
  if (!kept.length) throw new Error("Nothing to add up in part ${part}");
  return kept.reduce((sum, { price }) => sum + price * rate, ${part});
}`;
    const sourceOf = (index) => `${times(8, (part) => functionOf(index, part)).join("\n")}
export function label${index}(item, items) {
  const sum = ${times(8, (part) => `total${part}(items, item.rate)`).join(" + ")};
  return ${index % 10 ? "`${item.name}: ${sum}`" : `"Item ${index}, <item.name>: <sum:C>".formatWith({ item, sum })`};
}`;
    const main = times(
      2000,
      (index) => `import { label${index} } from "./src/${index}.js";\nconsole.log(label${index});`,
    );
    const cwd = projectOf({
      ...Object.fromEntries(times(2000, (index) => [`src/${index}.js`, sourceOf(index)])),
      "main.js": `import "format-with/register";\n${main.join("\n")}`,
    });
    const script = fileURLToPath(new URL("timed-build.mjs", import.meta.url));
    const timeOf = (...args) => +execFileSync(process.execPath, [script, ...args], { cwd });
    return [
      ["Vite", 7],
      ["webpack", 3],
    ].flatMap(([name, runs]) => {
      const bundler = name.toLowerCase();
      const pairs = times(runs, () => [timeOf(bundler, "plugin"), timeOf(bundler)]);
      const ratio = median(pairs.map(([own, without]) => own / without));
      return [
        row(
          `${name}'s build of 2,000 files of 2 KB, with 200 calls`,
          median(pairs.map(([, without]) => without)) / 1000,
          "s",
        ),
        row("the same with the plug-in, beside that", ratio, "times"),
      ];
    });
  },

  async bundles() {
    const messagesWith = (hole, plural) =>
      Object.fromEntries(
        times(1000, (index) => [`key${index}`, index % 2 ? plural : `Text ${index} for ${hole}`]),
      );
    const native = messagesWith("<name>", "<n:plural =0[no files] one[one file] other[<.> files]>");
    const icu = messagesWith("{name}", "{n, plural, =0 {no files} one {one file} other {# files}}");
    const named = "import * as m from MODULE; export default [m.key0, m.key1];";
    const contenders = [
      ["ours", compilers.ours, native, named],
      ["Paraglide", compilers.paraglide, icu, named],
      [
        "@messageformat/core",
        compilers.messageformat,
        icu,
        "import m from MODULE; export default [m.key0, m.key1];",
      ],
      [
        "Lingui",
        compilers.lingui,
        icu,
        'import i18n from MODULE; export default (data) => i18n._("key0", data) + i18n._("key1", data);',
      ],
    ];
    const rows = [];
    for (const [name, compiler, messages, use] of contenders) {
      const { kilobytes } = bundleSize(
        use.replace("MODULE", JSON.stringify(await compiler(messages))),
      );
      rows.push(
        row(`a bundle with a plain message and a plural out of 1,000: ${name}`, kilobytes, "KB"),
      );
    }
    return rows;
  },
};
