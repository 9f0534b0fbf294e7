// Runs `format-with compile`, and what it writes.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, folderWith, node } from "./helpers";

export const ARGS = [CLI, "compile", "locales", "--default-locale", "en", "--out", "out"];
export const toFiles = (messages) =>
  Object.fromEntries(
    Object.entries(messages).map(([locale, texts]) => [
      `locales/${locale}.json`,
      JSON.stringify(texts),
    ]),
  );
export const compileIn = (cwd, ...flags) => node([...ARGS, ...flags], { cwd });
export const contentsOf = (cwd) =>
  Object.fromEntries(
    readdirSync(join(cwd, "out")).map((name) => [
      name,
      readFileSync(join(cwd, "out", name), "utf8"),
    ]),
  );

export function evaluate(cwd, script) {
  const { stdout, stderr } = node(
    ["--disallow-code-generation-from-strings", "--input-type=module", "-e", script],
    { cwd },
  );
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

export function compiled(messages, flags = [], more = {}) {
  const cwd = folderWith({ ...toFiles(messages), ...more });
  expect(compileIn(cwd, ...flags).status).toBe(0);
  return cwd;
}
