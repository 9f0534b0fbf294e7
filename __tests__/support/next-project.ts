// Runs `withFormatWith` as Next.js would, on a project that has only the manifest of Next.js.
import { installedIn, node } from "./helpers";

export const NEXT_MANIFEST = { "node_modules/next/package.json": '{ "version": "16.3.0" }' };

const SCRIPT = `
  import { readFileSync } from "node:fs";
  import { withFormatWith } from "format-with/next";
  const options = { folder: "locales", out: "messages", defaultLocale: "en", ignore: ["untranslated"], ...JSON.parse(process.argv[1]) };
  await withFormatWith(() => ({ pageExtensions: ["tsx", "mdx"] }), options)("phase-production-build");
  const read = (name) => readFileSync("messages/next/build/" + name, "utf8");
  const { all } = (await import("./messages/next/build/in-en.mjs")).default;
  const keysOf = (name) => JSON.parse(/\\[[\\d,]*\\]/.exec(read(name + ".server.mjs"))).map((at) => all[at][0]).join(" ");
  const { segments } = JSON.parse(read("segments.json"));
  console.log(JSON.stringify(Object.fromEntries(Object.entries(segments).map(([path, { name }]) => [path, keysOf(name)]))));`;

/** Gives the keys that each wrapped segment sends, by its path from `app`. */
export function plan(files, options = {}) {
  const cwd = installedIn({ ...NEXT_MANIFEST, ...files });
  const { status, stdout, stderr } = node(
    ["--input-type=module", "-e", SCRIPT, JSON.stringify(options)],
    { cwd },
  );
  return { sent: status ? undefined : JSON.parse(stdout), stderr, cwd };
}
