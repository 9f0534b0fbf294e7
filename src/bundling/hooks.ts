// The plug-in's hooks, which unplugin hands to each bundler.
import { readFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import {
  createVitePlugin,
  type UnpluginContext,
  type UnpluginContextMeta,
  type UnpluginOptions,
} from "unplugin";
import { positionFinder } from "../base/position";
import { inDist } from "../cli/dist";
import { describeFixed } from "../generate/helpers/calls";
import { hasTsLoader, keepingLoaders, keyCache, webpackOptionsOf } from "./bundlers";
import { checkMessagesOptions, Messages } from "./messages";
import { checkOptions, type CheckedOptions, type PluginOptions } from "./options";
import type { Fault } from "./source-file";
import { transformCompiled, transformFile } from "./transform";

const NAME = "format-with";

/** Vite adds a query, and under some of those the module is no code. */
const SOURCE_FILE = /^[^\0?]*\.([cm]?[jt]s|[jt]sx|vue|svelte)(\?(?!(.*&)?(raw|url)\b).*)?$/;

/** A file that has neither has no call of ours, and is not parsed. */
const OUR_NAME = /formatWith|format-with\/register/;

const REGISTER = /^format-with\/register$/;

function inSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

function report(
  faults: readonly Fault[],
  source: string,
  file: string,
  context: UnpluginContext,
): void {
  const positionOf = positionFinder(source);
  const lines = faults.map(({ message, offset }) => {
    const { line, column } = positionOf(offset);
    return `${relative(".", file)}:${line}:${column}: ${message}`;
  });
  const { line, column } = positionOf(faults[0]!.offset);
  context.error({ message: lines.join("\n"), id: file, loc: { file, line, column: column - 1 } });
}

/** Under `engine: false`, puts the method without the engine in place of `format-with/register`. */
function withoutEngine(): UnpluginOptions {
  const path = inDist("register.alone.mjs");
  return {
    name: `${NAME}:register`,
    enforce: "pre",
    resolveId: { filter: { id: REGISTER }, handler: () => inSlashes(path) },
    // What unplugin resolves for esbuild is no file to it, so there its hook gets nothing.
    esbuild: {
      setup: (build) => build.onResolve({ filter: REGISTER }, () => ({ path })),
      onResolveFilter: /^$/,
    },
  };
}

function compilingMessages(messages: Messages): UnpluginOptions {
  let isServing = false;
  const stop = (): void => messages.stop();
  const start = (isWatching: boolean): void => (isWatching ? messages.watch() : messages.compile());
  const inWebpack = (compiler: WebpackLike): void => {
    messages.root = compiler.context;
    compiler.hooks.beforeCompile.tap(NAME, () => start(compiler.watchMode));
    compiler.hooks.watchClose.tap(NAME, stop);
  };
  return {
    name: `${NAME}:messages`,
    enforce: "pre",
    vite: {
      configResolved({ root }) {
        messages.root = root;
      },
      // Vite scans the imports for packages before it starts a build.
      configureServer() {
        isServing = true;
        return messages.watch();
      },
      buildStart() {
        return start(isServing || this.meta.watchMode);
      },
      closeBundle: () => void (isServing && stop()),
      closeWatcher: stop,
    },
    rollup: {
      buildStart() {
        return start(this.meta.watchMode);
      },
      closeWatcher: stop,
    },
    webpack: inWebpack,
    rspack: inWebpack,
    esbuild: {
      setup(build) {
        messages.root = build.initialOptions.absWorkingDir ?? messages.root;
        // Whether esbuild watches is not told, so each of its builds compiles, and the files are watched until it ends.
        build.onStart(() => {
          try {
            messages.compile();
          } finally {
            messages.follow();
          }
        });
        build.onDispose(stop);
      },
    },
  };
}

/** As much of a compiler of webpack's or Rspack's as the messages need. */
interface WebpackLike {
  readonly context: string;
  readonly watchMode: boolean;
  readonly hooks: {
    readonly beforeCompile: { tap(name: string, hook: () => void): void };
    readonly watchClose: { tap(name: string, hook: () => void): void };
  };
}

const TYPESCRIPT = /\.([cm]?ts|tsx)$/;
const NO_TYPESCRIPT = /(?<!\.([cm]?ts|tsx))$/;

/** With `isLate`, it takes TypeScript's files once their loader has compiled them. */
function compilingCalls(
  options: CheckedOptions,
  leftOut: RegExp[],
  isLate: boolean,
): UnpluginOptions {
  const { include, exclude } = options;
  const helpersFile = inSlashes(inDist("helpers.mjs"));
  const id = { include: include.length ? include : SOURCE_FILE, exclude: [...exclude, ...leftOut] };
  return {
    name: isLate ? `${NAME}:late` : NAME,
    enforce: isLate ? "post" : "pre",
    esbuild: keepingLoaders(),
    transform: {
      filter: { id, code: OUR_NAME },
      handler(source, id) {
        const file = id.replace(/\?.*/, "");
        if (!SOURCE_FILE.test(id) || inSlashes(dirname(file)) === dirname(helpersFile)) {
          return undefined;
        }
        const written = isLate ? readFileSync(file, "utf8") : source;
        const { faults, result } = isLate
          ? transformCompiled(source, written, file, options, helpersFile)
          : transformFile(source, file, options, helpersFile);
        if (faults.length) report(faults, written, file, this);
        return result;
      },
    },
  };
}

/** Vite builds each worker apart, with plug-ins of its own. */
function inWorkers(given: PluginOptions | undefined): UnpluginOptions {
  const create = createVitePlugin<PluginOptions, true>(hooksFor);
  const options = { ...given, messages: undefined };
  return {
    name: `${NAME}:workers`,
    vite: { config: () => ({ worker: { plugins: () => [create(options)] } }) },
  };
}

export function hooksFor(
  given: PluginOptions | undefined,
  meta: UnpluginContextMeta,
): UnpluginOptions[] {
  const options = checkOptions(given);
  const { defaults, engine, include, exclude, messages } = options;
  const webpack = webpackOptionsOf(meta);
  if (webpack) keyCache(webpack, [describeFixed(defaults), engine, include, exclude].join(" "));
  const forCalls = hasTsLoader(webpack?.module.rules)
    ? [compilingCalls(options, [TYPESCRIPT], false), compilingCalls(options, [NO_TYPESCRIPT], true)]
    : [compilingCalls(options, [], false)];
  return [
    ...forCalls,
    ...(engine ? [] : [withoutEngine()]),
    ...(messages
      ? [compilingMessages(new Messages(checkMessagesOptions(messages, "messages.")))]
      : []),
    ...(meta.framework === "vite" ? [inWorkers(given)] : []),
  ];
}
