// What each bundler needs beside the hooks that all share.
import type { BuildOptions, Loader } from "esbuild";
import { extname } from "node:path";
import type { UnpluginContextMeta, UnpluginOptions } from "unplugin";
import { isObject } from "../resolve/kinds";

declare const PACKAGE_VERSION: string;

/** As much of the configuration of webpack or Rspack as is read here. */
interface WebpackOptions {
  readonly module: { readonly rules: unknown };
  readonly cache?: boolean | { readonly type: string; version?: string | undefined } | undefined;
}

export function webpackOptionsOf(meta: UnpluginContextMeta): WebpackOptions | undefined {
  if (meta.framework === "webpack") return meta.webpack.compiler.options;
  return meta.framework === "rspack" ? meta.rspack.compiler.options : undefined;
}

/** ts-loader checks the types of whatever it is handed, and its watch mode fails behind another loader. */
export function hasTsLoader(rules: unknown): boolean {
  if (typeof rules === "string") return /(^|[\\/])ts-loader\b/.test(rules);
  if (Array.isArray(rules)) return rules.some(hasTsLoader);
  return (
    isObject(rules) &&
    ["loader", "use", "oneOf", "rules"].some((key) => hasTsLoader(Reflect.get(rules, key)))
  );
}

/** A cache on disk outlives the options, and the release, that its code was compiled by. */
export function keyCache({ cache }: WebpackOptions, options: string): void {
  if (!isObject(cache) || cache.type === "memory") return;
  cache.version = `${cache.version ?? ""} format-with ${PACKAGE_VERSION} ${options}`;
}

/** A plug-in that hands esbuild a file names its loader too, and the user's choice must stand. */
export function keepingLoaders(): UnpluginOptions["esbuild"] {
  let loaders: BuildOptions["loader"];
  return {
    config: (options) => void (loaders = options.loader),
    loader(_, id) {
      const extension = extname(id);
      return loaders?.[extension] ?? (extension.replace(/^\.[cm]?/, "") as Loader);
    },
  };
}
