// The folder of `--templates`: the texts that `<@key>` includes.
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { remember } from "../base/cache";
import { decodeAll, type Decoding } from "../files/decode";
import { onFile } from "../files/file-error";
import { listFiles } from "../files/list-files";
import { includedKey, placeholdersIn } from "../parse/nodes";
import { inTemplate } from "../render/include";
import { toProgram } from "../render/program";
import type { Program, Settings } from "../render/types";
import { InputError } from "./usage";

/** A file goes by its path with its extension or without, and with slashes or dots. */
function keysOfFile(file: string): string[] {
  const names = [file, file.slice(0, file.length - extname(file).length)];
  return [...new Set(names.flatMap((name) => [name, name.replaceAll("/", ".")]))];
}

function readIncluded(key: string, files: readonly string[], decoding: Decoding): string {
  const [file = "", other] = files;
  if (other) {
    throw new InputError(
      `@${key} could be ${files.join(" or ")}; write its extension, as in @${key}${extname(file)}`,
    );
  }
  const text = decodeAll(
    onFile(file, () => readFileSync(file)),
    file,
    decoding,
  );
  // An editor ends each file with a line break, which is no part of a text that stands inside a line.
  return text.replace(/\r?\n$/, "");
}

export interface TemplateFolder {
  readonly templates: Record<string, string>;
  /** The programs of all that the template includes, at any depth. */
  readonly programs: Program[];
  readonly files: string[];
}

/** Reads only the files that `program` includes, since the folder may also hold pictures. The others' keys are there for suggestions. */
export function readTemplateFolder(
  folder: string,
  program: Program,
  settings: Settings,
  decoding: Decoding,
): TemplateFolder {
  const byKey = new Map<string, string[]>();
  for (const file of listFiles(folder)) {
    for (const key of keysOfFile(file)) remember(byKey, key, () => []).push(join(folder, file));
  }
  const texts = new Map<string, string>();
  const programs = [program];
  for (const { nodes } of programs) {
    for (const key of placeholdersIn(nodes).flatMap((node) => includedKey(node) ?? [])) {
      if (texts.has(key) || !byKey.has(key)) continue;
      texts.set(key, readIncluded(key, byKey.get(key)!, decoding));
      programs.push(inTemplate(key, () => toProgram(texts.get(key)!, settings)));
    }
  }
  return {
    templates: Object.fromEntries(Array.from(byKey.keys(), (key) => [key, texts.get(key) ?? ""])),
    programs: programs.slice(1),
    files: [...texts.keys()].flatMap((key) => byKey.get(key)!),
  };
}
