// What a page of Next.js gains by being translated, beside next-intl at its smallest.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzippedKilobytes } from "../bundle-size.mjs";
import { scratchFolder } from "../compiled-catalogue.mjs";
import { applicationFor } from "./next-app.mjs";
import { row } from "./timing.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PAGES = [
  ["en", "a page of Next.js with 60 of 865 messages, in 17 languages"],
  ["en/order", "such a page with a date, a price and a tag"],
];

/** Builds the application, and gives each page's HTML and scripts in KB. */
function weigh(cwd, way) {
  for (const name of readdirSync(cwd)) {
    if (!/^(node_modules|package)/.test(name)) rmSync(join(cwd, name), { recursive: true });
  }
  for (const [name, text] of Object.entries(applicationFor(way))) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };
  execFileSync(process.execPath, ["node_modules/next/dist/bin/next", "build"], { cwd, env });
  return PAGES.map(([page]) => {
    const html = readFileSync(join(cwd, `.next/server/app/${page}.html`), "utf8");
    const scripts = [...new Set(html.match(/static\/(immutable\/)?chunks\/[^"\\]+\.js/g))];
    const texts = [html, ...scripts.map((path) => readFileSync(join(cwd, ".next", path)))];
    return texts.reduce((sum, text) => sum + gzippedKilobytes(text), 0);
  });
}

export function next() {
  const cwd = scratchFolder();
  for (const name of ["package.json", "package-lock.json", "install.mjs"]) {
    cpSync(join(ROOT, "examples/next", name), join(cwd, name));
  }
  execFileSync(process.execPath, ["install.mjs", ROOT], { cwd });
  const [none, ours, theirs] = ["none", "ours", "next-intl"].map((way) => weigh(cwd, way));
  return PAGES.flatMap(([, title], at) => [
    row(`${title}: ours`, ours[at] - none[at], "KB"),
    row(
      "the same: next-intl, precompiled, with its keys picked by hand",
      theirs[at] - none[at],
      "KB",
    ),
  ]);
}
