// The application's modules, and which of them each file brings to the browser.
import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, sep } from "node:path";
import { ResolverFactory, type NapiResolveOptions } from "oxc-resolver";
import { remember } from "../base/cache";
import { quote } from "../base/errors";
import { listFiles } from "../files/list-files";
import { ALL, CODE_FILE, Module } from "./module";

/** A place where the messages that code needs cannot be told, so that all are sent. */
export interface Doubt {
  readonly module: Module;
  readonly offset: number;
  readonly reason: string;
}

/** What a file brings with it. */
export interface Reach {
  /** The modules that run in the browser. */
  readonly clients: Set<Module>;
  readonly doubts: Set<Doubt>;
  /** Whether any module on either side is MDX. */
  hasMdx: boolean;
}

/** Next.js supplies these itself. */
const BUILT_IN =
  /^((server|client)-only$|(next|styled-jsx|react|react-dom)(\/|$)|private-next-|\w+:)/;
const ASSET = /\.(css|s[ac]ss|less|svg|png|jpe?g|gif|webp|avif|ico|json|md|txt|wasm|woff2?|ya?ml)$/;

/** The resolver has found the package, which may have that path under a condition of its own. */
const IS_IN_PACKAGE = /not exported/;
const PACKAGES = `${sep}node_modules${sep}`;

export class Project {
  readonly #options: NapiResolveOptions;
  readonly #resolver: ResolverFactory;
  readonly #modules = new Map<string, Module>();
  readonly #resolved = new Map<string, Module | Doubt | undefined>();
  readonly #built = new Map<Module, (Module | Doubt)[]>();
  readonly #out: string;

  /** `out` is the folder of the generated modules, of which only `next.mjs` is read. */
  constructor(out: string, alias: Record<string, string[]>) {
    this.#out = out;
    this.#options = {
      tsconfig: "auto",
      alias,
      extensions: [".tsx", ".ts", ".jsx", ".js", ".mjs", ".mts", ".cjs", ".mdx", ".json"],
      extensionAlias: { ".js": [".js", ".ts", ".tsx"], ".mjs": [".mjs", ".mts"] },
      conditionNames: ["browser", "module", "import", "require"],
      mainFields: ["module", "main"],
    };
    this.#resolver = new ResolverFactory(this.#options);
  }

  get modules(): Module[] {
    return [...this.#modules.values()];
  }

  moduleAt(path: string): Module {
    return remember(this.#modules, path, () => new Module(path, readFileSync(path, "utf8")));
  }

  /** A package cannot import the application's messages. */
  #ownModuleAt(path: string): Module | undefined {
    const isOther = path.includes(PACKAGES) || path.startsWith(join(this.#out, "next") + sep);
    return CODE_FILE.test(path) && !isOther ? this.moduleAt(path) : undefined;
  }

  #find(from: Module, request: string): Module | Doubt | undefined {
    return remember(this.#resolved, `${from.path}\0${request}`, () => {
      const bare = request.replace(/\?.*/, "");
      if (BUILT_IN.test(bare) || isBuiltin(bare) || ASSET.test(bare)) return undefined;
      const { path, error = "" } = this.#resolver.resolveFileSync(from.path, bare);
      if (path) return this.#ownModuleAt(path);
      if (IS_IN_PACKAGE.test(error)) return undefined;
      const reason = `${quote(request)} was not found; name its alias under paths in tsconfig.json`;
      return { module: from, offset: from.text.indexOf(request), reason };
    });
  }

  /** Undefined for what is no code of the application's. */
  resolve(from: Module, request: string): Module | undefined {
    const found = this.#find(from, request);
    return found instanceof Module ? found : undefined;
  }

  #folderOf(from: Module, request: string): string | undefined {
    if (request.startsWith(".")) return join(dirname(from.path), request);
    const resolver = this.#resolver.cloneWithOptions({ ...this.#options, resolveToContext: true });
    const { path, error = "" } = request ? resolver.resolveFileSync(from.path, request) : {};
    return IS_IN_PACKAGE.test(error) ? PACKAGES : path;
  }

  /** A bundler takes every file that may fit a path which is built at run time. */
  #builtImports(from: Module): (Module | Doubt)[] {
    return remember(this.#built, from, () =>
      from.builtPaths.flatMap(({ start, offset }): (Module | Doubt)[] => {
        const request = start.replace(/[^/]*$/, "");
        const folder = this.#folderOf(from, request);
        if (folder?.includes(PACKAGES)) return [];
        if (!folder || !existsSync(folder)) {
          const reason =
            "the files that this may import cannot be told; start its path with a folder, as in ./widgets/";
          return [{ module: from, offset, reason }];
        }
        return listFiles(folder)
          .filter((name) => name.startsWith(start.slice(request.length)))
          .flatMap((name) => this.#ownModuleAt(join(folder, name)) ?? []);
      }),
    );
  }

  /** The modules that `from` may import whole, at run time. */
  importedWhole(from: Module): Module[] {
    const named = from.imports.flatMap(({ request, name, local }) =>
      name === ALL && !local ? (this.resolve(from, request) ?? []) : [],
    );
    return [...named, ...this.#builtImports(from).filter((each) => each instanceof Module)];
  }

  /** It follows names, so that an index of components brings only those that are imported from it. */
  reachOf(roots: readonly (readonly [Module, isClient: boolean])[]): Reach {
    const reach: Reach = { clients: new Set(), doubts: new Set(), hasMdx: false };
    const seen = new Set<string>();
    const waiting = roots.map(
      ([module, isClient]): [Module | Doubt | undefined, string | undefined, boolean] => [
        module,
        ALL,
        isClient,
      ],
    );
    for (const [module, wanted, isFromClient] of waiting) {
      if (!(module instanceof Module)) {
        if (module) reach.doubts.add(module);
        continue;
      }
      const isClient = module.directive ? module.directive === "client" : isFromClient;
      const isNew = (part: string): boolean => {
        const id = `${isClient} ${part} ${module.path}`;
        return !seen.has(id) && !!seen.add(id);
      };
      if (!isNew(`:${wanted}`)) continue;
      const add = (request: string, name: string | undefined): unknown =>
        waiting.push([this.#find(module, request), name, isClient]);
      const isOwn =
        wanted === undefined ||
        wanted === ALL ||
        module.ownExports.has(wanted) ||
        !(module.reexports.length + module.ownExports.size);
      const named = module.reexports.filter(({ as }) => wanted === ALL || (as && as === wanted));
      const stars = isOwn || named.length ? [] : module.reexports.filter(({ as }) => !as);
      for (const { request, name } of named) add(request, name);
      for (const { request } of stars) add(request, wanted);
      for (const { request, name } of module.imports) if (!name) add(request, name);
      if (!isOwn || !isNew("body")) continue;
      if (isClient) reach.clients.add(module);
      reach.hasMdx ||= module.isMdx;
      for (const { request, name } of module.imports) add(request, name);
      for (const each of this.#builtImports(module)) waiting.push([each, ALL, isClient]);
    }
    return reach;
  }
}
