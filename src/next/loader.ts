// The loader, for Turbopack and webpack alike. It wraps each segment that sends messages.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { headerOf } from "../generate/compile-catalogue";
import {
  ALL_MESSAGES,
  MANIFEST,
  unitsFolder,
  type LoaderOptions,
  type Manifest,
  type Wrapping,
} from "./manifest";
import { Module } from "./module";
import { Routes } from "./routes";
import { readsSearchParams } from "./search-params";
import { AS_WRITTEN, boundaryOf, wrapSegment } from "./wrap";

/** As much of webpack's loader context as is used here. */
interface Context {
  readonly resourcePath: string;
  readonly resourceQuery: string;
  getOptions(): LoaderOptions;
  addDependency(file: string): void;
  callback(error: null, code: string, map?: object): void;
}

function readManifest(file: string): Manifest {
  try {
    return JSON.parse(readFileSync(file, "utf8")) as Manifest;
  } catch (cause) {
    throw new Error(
      "format-with has written no messages; mend the errors that it has shown in the terminal",
      { cause },
    );
  }
}

function transform(context: Context, source: string): ReturnType<typeof wrapSegment> {
  const { resourcePath: file, resourceQuery } = context;
  const { app, extensions, out, mode } = context.getOptions();
  if (resourceQuery.includes(AS_WRITTEN) || relative(app, file).startsWith("..")) return undefined;
  if (!mode) {
    throw new Error(
      "withFormatWith could not tell that Next.js is building; give it the configuration as a function: withFormatWith(() => config, options)",
    );
  }
  const folder = unitsFolder(out, mode);
  context.addDependency(join(folder, MANIFEST));
  const { isLocaleKnown, segments, version } = readManifest(join(folder, MANIFEST));
  const planned = segments[relative(app, file)];
  if (mode === "build" && !planned) return undefined;
  const routes = new Routes({ app, extensions, isLocaleKnown });
  const segment = routes.segments.find((each) => each.file === file);
  if (!segment || !(planned ?? routes.isOutermost(segment))) return undefined;
  const module = new Module(file, source);
  const { name, ignoresSearch }: Wrapping = planned ?? {
    name: ALL_MESSAGES,
    ignoresSearch: readsSearchParams(segment, module, () => undefined) === false,
  };
  // The file may have got its "use client" since the messages were written.
  if (!planned && module.directive === "client") {
    const [boundary, text] = boundaryOf(module, folder);
    const [path, whole] = [join(folder, boundary), headerOf(boundary) + text];
    if (!existsSync(path) || readFileSync(path, "utf8") !== whole) writeFileSync(path, whole);
  }
  const hasLocale = segment.isInLocale && !!segment.params;
  return wrapSegment(module, { folder, name, ignoresSearch, hasLocale, version });
}

export default function loader(this: Context, source: string, map?: object): void {
  const result = transform(this, source);
  this.callback(null, result?.code ?? source, result ? result.map && { ...result.map } : map);
}
