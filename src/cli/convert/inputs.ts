// What `convert` reads: the old templates, their partials and their samples.
import { basename, extname, join } from "node:path";
import { decodeExactly, markedUtf16, type Decoding } from "../../files/decode";
import { isFolder, listFiles } from "../../files/list-files";
import { readBytes } from "../../files/read-messages";
import { wholeText } from "../../files/text-stream";
import { isObject } from "../../resolve/kinds";
import { counted, warn } from "../output";
import { readData } from "../read-data";
import { InputError } from "../usage";

export interface OldText {
  /** Its path from its folder. */
  readonly name: string;
  readonly path: string;
  readonly text: string;
}

function withoutExtension(name: string): string {
  return name.slice(0, name.length - extname(name).length);
}

export function readFolder(folder: string, decoding: Decoding): OldText[] {
  const skipped: string[] = [];
  const texts = listFiles(folder).flatMap((name) => {
    const path = join(folder, name);
    const bytes = readBytes(path);
    if (!bytes.includes(0) || markedUtf16(bytes)) {
      return { name, path, text: decodeExactly(bytes, path, decoding) };
    }
    skipped.push(path);
    return [];
  });
  if (skipped.length) {
    warn(`left out ${counted(skipped.length, "file")} of no text, as ${skipped[0]}`);
  }
  return texts;
}

export async function readOne(path: string, decoding: Decoding): Promise<OldText> {
  return { name: basename(path), path, text: await wholeText(path, decoding) };
}

/** A file goes by its path, and also without its extension where no other file would. */
export function partialsByName(texts: readonly OldText[]): Map<string, OldText> {
  const short = new Map<string, OldText | undefined>();
  for (const each of texts) {
    const name = withoutExtension(each.name);
    short.set(name, short.has(name) ? undefined : each);
  }
  return new Map([
    ...Array.from(short).flatMap(([name, each]) => (each ? [[name, each] as const] : [])),
    ...texts.map((each) => [each.name, each] as const),
  ]);
}

async function readSamples(path: string, decoding: Decoding): Promise<unknown[]> {
  const data = await readData(path, decoding);
  const samples: unknown[] = Array.isArray(data) ? data : [data];
  if (!samples.length || !samples.every((each) => isObject(each) && !Array.isArray(each))) {
    throw new InputError(
      `${path}: Expected a template's data, which is an object, or a list of such`,
    );
  }
  return samples;
}

/** Gives each template's samples. In a folder, `welcome.json` is for `welcome.liquid` and `welcome.html.hbs`. */
export async function openSamples(
  path: string | undefined,
  texts: readonly OldText[],
  decoding: Decoding,
): Promise<(name: string) => Promise<unknown[]>> {
  if (path === undefined || !isFolder(path)) {
    const samples = path === undefined ? [] : await readSamples(path, decoding);
    return () => Promise.resolve(samples);
  }
  const files = new Map(listFiles(path).map((name) => [withoutExtension(name), join(path, name)]));
  const fileFor = (name: string): string | undefined =>
    files.get(name) ?? (extname(name) ? fileFor(withoutExtension(name)) : undefined);
  const used = new Set(texts.map(({ name }) => fileFor(name)));
  const unused = [...files.values()].filter((file) => !used.has(file));
  if (unused.length === files.size) {
    throw new InputError(`${path} has no file that is named after a template`);
  }
  if (unused.length && texts.length > 1) {
    warn(
      `no template has the name of ${counted(unused.length, "file")} of samples, as ${unused[0]}`,
    );
  }
  return (name) => {
    const file = fileFor(name);
    return file ? readSamples(file, decoding) : Promise.resolve([]);
  };
}
