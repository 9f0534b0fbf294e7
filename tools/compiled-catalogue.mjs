// Compiles messages with the built command line, for the size check and the benchmark.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inBuild } from "./bench/build.mjs";

const CLI = inBuild("cli.cjs");

const scratchFolders = [];
process.on("exit", () => scratchFolders.forEach((folder) => rmSync(folder, { recursive: true })));

/** A folder that is removed when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "format-with-"));
  scratchFolders.push(folder);
  return folder;
}

export function writeLocales(messages) {
  const folder = join(scratchFolder(), "locales");
  mkdirSync(folder);
  for (const [locale, texts] of Object.entries(messages)) {
    writeFileSync(join(folder, `${locale}.json`), JSON.stringify(texts));
  }
  return folder;
}

/** Runs `compile` or `types`, and gives the path of its output. */
export function generate(command, folder, name) {
  const out = join(folder, "..", name);
  execFileSync(process.execPath, [CLI, command, folder, "--default-locale", "en", "--out", out], {
    stdio: "pipe",
    maxBuffer: 2 ** 28,
  });
  return out;
}

/** A catalogue's worth of plain, nested, plural and money messages, under the keys `section.key0` and on. */
export function sampleMessages(count, word = "text") {
  const shapes = [
    (index) => `Some ${word} ${index}`,
    (index) => `Hi <user.name${index}>, ${word} for <order.lines[0].sku>`,
    (index) => `<count${index}:plural =0[no ${word}] one[one ${word}] other[<.> ${word}]>`,
    (index) => `${word} ${index} costs <Total:C>`,
  ];
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`section.key${index}`, shapes[index % 4](index)]),
  );
}
