// The plug-in for bundlers. It is the default export and the module itself, so that `import` and `require` both give it.
import { createUnplugin } from "unplugin";
import { hooksFor } from "./bundling/hooks";
import type { PluginOptions } from "./bundling/options";

export type { MessagesOptions, PluginOptions } from "./bundling/options";

// Each type says no more than its bundler asks for, so that a program needs no other bundler's types.
interface Named {
  readonly name: string;
}

interface ForEsbuild extends Named {
  setup(build: unknown): void | Promise<void>;
}

interface ForWebpack {
  apply(compiler: unknown): void;
}

const unplugin = createUnplugin<PluginOptions | undefined, true>(hooksFor);

export const vite: (options?: PluginOptions) => Named[] = unplugin.vite;
export const rollup: (options?: PluginOptions) => Named[] = unplugin.rollup;
export const esbuild: (options?: PluginOptions) => ForEsbuild = unplugin.esbuild;
export const webpack: (options?: PluginOptions) => ForWebpack = unplugin.webpack;
export const rspack: (options?: PluginOptions) => ForWebpack = unplugin.rspack;

export default { vite, rollup, esbuild, webpack, rspack };
