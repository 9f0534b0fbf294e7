// `withFormatWith`: writes the messages when Next.js starts to build or to develop, and adds the loader.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { FormatWithError } from "../base/errors";
import { expectObject } from "../base/expect";
import { Messages } from "../bundling/messages";
import { inDist } from "../cli/dist";
import type { LoaderOptions, Mode } from "./manifest";
import { CODE_FILE } from "./module";
import { findModule, splitOptions, type NextOptions } from "./options";
import { segmentShape } from "./routes";
import { siteWriter, type Setting } from "./write-site";

/** As much of Next.js's configuration as is read here. */
interface NextConfig {
  readonly pageExtensions?: readonly string[];
  readonly turbopack?: {
    readonly rules?: Readonly<Record<string, unknown>>;
    readonly resolveAlias?: Readonly<Record<string, unknown>>;
  };
  readonly webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

interface WebpackConfig {
  readonly module: { readonly rules: unknown[] };
}

type ConfigFunction = (phase: string, ...rest: unknown[]) => NextConfig | Promise<NextConfig>;

const MODES: Readonly<Record<string, Mode>> = {
  "phase-development-server": "dev",
  "phase-production-build": "build",
  "phase-analyze": "build",
};

/** Next.js tells its phase only to a function, and other plug-ins take only an object. */
function modeOfProcess(): Mode | undefined {
  if (
    process.argv.slice(2).some((word) => /^(build|typegen|(experimental-)?analyze)$/.test(word))
  ) {
    return "build";
  }
  return process.env.NODE_ENV === "development" ? "dev" : undefined;
}

/** Next.js may be run from outside the application's folder. Its paths must then be absolute. */
function findRoot(folder: string): string {
  const isRoot = (path: string): boolean =>
    existsSync(path) && readdirSync(path).some((name) => name.startsWith("next.config."));
  for (let path = resolve(folder); !isRoot(".") && path !== dirname(path); path = dirname(path)) {
    if (isRoot(path)) return realpathSync(path);
  }
  return realpathSync(".");
}

function refuse(message: string): never {
  throw new FormatWithError("invalid-option", `withFormatWith ${message}`);
}

function requireAppRouter(root: string, app: string): void {
  const manifest = createRequire(join(root, "next.config.js")).resolve("next/package.json");
  const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const otherwise = "run format-with compile, and import all.mjs or load";
  if (major < 16 || (major === 16 && minor < 3)) {
    refuse(`needs Next.js 16.3 or later, not ${version}; or ${otherwise}`);
  }
  if (!existsSync(app)) {
    refuse(`is for the App Router, and ${root} has no folder app; or ${otherwise}`);
  }
}

function aliasesOf({ turbopack }: NextConfig, root: string): Setting["alias"] {
  const plain = (path: string): string => path.replace(/\/\*$/, "");
  const entries = Object.entries(turbopack?.resolveAlias ?? {}).map(([name, given]) => {
    const targets = typeof given === "object" ? Object.values(given ?? {}).flat() : [given];
    const paths = targets.map((each) => plain(String(each)));
    return [
      plain(name),
      paths.map((path) => (path.startsWith(".") ? resolve(root, path) : path)),
    ] as const;
  });
  return Object.fromEntries(entries);
}

function withLoader(config: NextConfig, options: LoaderOptions): NextConfig {
  const loader = { loader: inDist("next-loader.cjs"), options };
  const extensions = options.extensions.filter(
    (each) => CODE_FILE.test(`.${each}`) && each !== "mdx",
  );
  const path = segmentShape(extensions);
  const { turbopack = {}, webpack } = config;
  const rule = { condition: { all: [{ not: "foreign" }, { path }] }, loaders: [loader] };
  return {
    ...config,
    turbopack: {
      ...turbopack,
      rules: { ...turbopack.rules, "*": [rule, turbopack.rules?.["*"] ?? []].flat() },
    },
    webpack(given, context) {
      const own = webpack ? webpack(given, context) : given;
      own.module.rules.push({ test: path, include: options.app, enforce: "pre", use: [loader] });
      return own;
    },
  };
}

function configure(config: NextConfig, options: NextOptions, wanted: Mode | undefined): NextConfig {
  const [catalogue, given] = splitOptions(options);
  const root = findRoot(catalogue.folder);
  const app = join(
    root,
    !existsSync(join(root, "app")) && existsSync(join(root, "src")) ? "src/app" : "app",
  );
  const { pageExtensions: extensions = ["tsx", "ts", "jsx", "js"] } = expectObject(
    config,
    "config",
  );
  const out = resolve(root, catalogue.out);
  // Next.js loads its configuration again in its workers, which inherit this variable.
  const [started, startedIn] = (process.env.FORMAT_WITH_NEXT ?? "").split(/ (.*)/s);
  const inherited = startedIn === out ? (started as Mode) : undefined;
  if (wanted && !inherited) {
    requireAppRouter(root, app);
    const site = {
      ...given,
      tags: findModule(root, "tags", given),
      reader: findModule(root, "reader", given),
    };
    const setting = { mode: wanted, site, app, extensions, alias: aliasesOf(config, root) };
    const messages = new Messages(catalogue, siteWriter(setting));
    messages.root = root;
    if (wanted === "dev") messages.watch();
    else messages.compile();
    process.env.FORMAT_WITH_NEXT = `${wanted} ${out}`;
  }
  return withLoader(config, {
    app,
    extensions: [...extensions],
    out,
    mode: inherited ?? wanted ?? null,
  });
}

/** Next.js's configuration, an object or a function, under which each page gets only its own messages. */
export function withFormatWith<Config extends object>(
  config: Config,
  options: NextOptions,
): Config {
  if (typeof config !== "function") return configure(config, options, modeOfProcess()) as Config;
  const inPhase: ConfigFunction = async (phase, ...rest) =>
    configure(await (config as ConfigFunction)(phase, ...rest), options, MODES[phase]);
  return inPhase as Config;
}
