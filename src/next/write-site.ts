// All that `withFormatWith` writes: the modules of `compile`, `next.mjs`, and the units.
import { existsSync, realpathSync } from "node:fs";
import { join, relative } from "node:path";
import { invalidOption } from "../base/errors";
import { messageKeys } from "../catalogue/key-forms";
import type { WriteModules } from "../cli/compile";
import { importPath } from "../cli/find-formatters";
import { warn } from "../cli/output";
import { writeOutput } from "../cli/write-output";
import { compileCatalogue, headerOf } from "../generate/compile-catalogue";
import { hashOf } from "./hash";
import { ALL_MESSAGES, MANIFEST, unitsFolder, type Manifest, type Mode } from "./manifest";
import type { Module } from "./module";
import type { SiteOptions } from "./options";
import { planUnits, type Application } from "./plan";
import { Project } from "./project";
import { Routes, type RoutesOptions, type Segment } from "./routes";
import { INNER, siteModules } from "./site-modules";
import { unitModules } from "./unit-modules";
import { boundaryOf } from "./wrap";

/** `site` has the real paths of its modules. */
export interface Setting extends Pick<RoutesOptions, "app" | "extensions"> {
  readonly mode: Mode;
  readonly site: SiteOptions;
  /** Turbopack's `resolveAlias`, with absolute paths. */
  readonly alias: Record<string, string[]>;
}

/** JSON has no comments, so there the line is a member. */
function withHeaders(files: ReadonlyMap<string, string>): Map<string, string> {
  const signed = (name: string, text: string): string =>
    name.endsWith(".json")
      ? `${JSON.stringify({ "//": headerOf(name).trim(), ...(JSON.parse(text) as object) }, undefined, 2)}\n`
      : headerOf(name) + text;
  return new Map(Array.from(files, ([name, text]) => [name, signed(name, text)]));
}

/** The server calls what these modules export. */
function moduleOfOption(
  project: Project,
  name: "tags" | "reader",
  site: SiteOptions,
): Module | undefined {
  const module = site[name] === undefined ? undefined : project.moduleAt(site[name]);
  if (module?.directive === "client") {
    invalidOption(name, 'a module with no "use client", since the server calls it too');
  }
  if (
    module &&
    !module.ownExports.has("default") &&
    !module.reexports.some(({ as }) => as === "default")
  ) {
    invalidOption(name, "a module with a default export");
  }
  return module;
}

function applicationOf(setting: Setting, isLocaleKnown: boolean, out: string): Application {
  const { site, app, extensions, alias } = setting;
  const project = new Project(out, alias);
  const mdxComponents = ["tsx", "jsx", "ts", "js"]
    .flatMap((extension) =>
      ["..", "../.."].map((up) => join(app, up, `mdx-components.${extension}`)),
    )
    .find(existsSync);
  return {
    project,
    routes: new Routes({ app, extensions, isLocaleKnown }),
    entry: project.moduleAt(join(out, "next.mjs")),
    tags: moduleOfOption(project, "tags", site),
    mdxComponents: mdxComponents === undefined ? undefined : project.moduleAt(mdxComponents),
    hasReader: !!moduleOfOption(project, "reader", site),
  };
}

interface Units {
  /** The keys of each, by the name of its module. */
  readonly keys: ReadonlyMap<string, readonly string[]>;
  readonly segments: Manifest["segments"];
  readonly wrapped: readonly Segment[];
}

/** In development one unit has every message, so that no edit of a component waits for us. */
function unitForAll({ routes }: Application, keys: readonly string[]): Units {
  const wrapped = routes.segments.filter((each) => routes.isOutermost(each));
  return { keys: new Map([[ALL_MESSAGES, keys]]), segments: {}, wrapped };
}

function unitForEach(application: Application, keys: readonly string[], app: string): Units {
  const { units, notes } = planUnits(application, keys);
  for (const note of notes) warn(note);
  const named = units.map((unit) => {
    const path = relative(app, unit.segment.file);
    return { ...unit, path, name: `${unit.segment.kind}-${hashOf(path).slice(0, 10)}` };
  });
  return {
    keys: new Map(named.map((unit) => [unit.name, keys.filter((key) => unit.keys.has(key))])),
    segments: Object.fromEntries(
      named.map(({ path, name, ignoresSearch }) => [path, { name, ignoresSearch }]),
    ),
    wrapped: units.map(({ segment }) => segment),
  };
}

export function siteWriter(setting: Setting): WriteModules {
  const { mode, site } = setting;
  return (state, options, out) => {
    const { outer, inner, writer } = siteModules(state, site, out);
    const compiled = compileCatalogue(state, { ...options, alsoUsed: [...writer.helpers] });
    const changed =
      writeOutput(out, new Map([...compiled, ...withHeaders(outer)])) +
      writeOutput(join(out, INNER), withHeaders(inner));
    const folder = unitsFolder(out, mode);
    const isLocaleKnown = !!site.reader || state.translations.size === 1;
    const application = applicationOf(setting, isLocaleKnown, realpathSync(out));
    const plan = mode === "dev" ? unitForAll : unitForEach;
    const { keys, segments, wrapped } = plan(application, messageKeys(state), setting.app);
    const files = unitModules(state, keys, {
      helpers: options.helpers,
      formattersImport: options.formattersImport(relative(out, folder)),
      tagsImport: site.tags && `import tags from ${importPath(folder, site.tags)};\n`,
      mode,
    });
    for (const module of wrapped.map(({ file }) => application.project.moduleAt(file))) {
      if (module.directive === "client") files.set(...boundaryOf(module, folder));
    }
    const version = mode === "dev" ? hashOf([...files.values()].join()).slice(0, 8) : undefined;
    const manifest: Manifest = { isLocaleKnown, segments, version };
    files.set(MANIFEST, JSON.stringify(manifest));
    return changed + writeOutput(folder, withHeaders(files));
  };
}
