// LiquidJS, and as much of its tree as is read here. Its own types keep some of that private.
import type * as LiquidJs from "liquidjs";
import { FormatWithError } from "../../base/errors";
import { loadEngine } from "../engines";

export type { Template, Token } from "liquidjs";

export interface Filtered {
  readonly initial: { readonly postfix: readonly LiquidJs.Token[] };
  readonly filters: readonly {
    readonly name: string;
    readonly args: readonly (LiquidJs.Token | readonly unknown[])[];
  }[];
}

type Body = readonly LiquidJs.Template[];

interface Hash {
  readonly hash: Readonly<Record<string, LiquidJs.Token | undefined>>;
}

interface Binding {
  readonly value: LiquidJs.Token;
  readonly alias?: string;
}

/** Each tag has those of these members that its kind needs. */
export interface Tag extends LiquidJs.Template {
  readonly token: LiquidJs.Token & { readonly name?: string; readonly args?: string };
  readonly value?: Filtered;
  readonly key: string;
  readonly variable: string;
  readonly templates?: Body;
  readonly elseTemplates?: Body;
  readonly branches?: readonly {
    readonly value: Filtered;
    readonly values: readonly LiquidJs.Token[];
    readonly templates: Body;
  }[];
  readonly collection: LiquidJs.Token;
  readonly hash: Hash;
  /** That of `raw` needs no context. */
  render(): unknown;
  readonly file: unknown;
  readonly with?: Binding;
  readonly forBinding?: Binding;
  readonly withVar?: LiquidJs.Token;
  /** Of a piece of text, what is printed. */
  readonly str: string;
}

export function loadLiquid(): typeof LiquidJs {
  const engine = loadEngine<typeof LiquidJs>("convert Liquid", "liquidjs");
  const [major = 0, minor = 0] = `${engine.version}`.split(".").map(Number);
  if (major === 10 && minor >= 21) return engine;
  throw new FormatWithError(
    "missing-feature",
    `To convert Liquid, install version 10.21 or later of LiquidJS 10, not ${engine.version}`,
  );
}

let plain: LiquidJs.Liquid | undefined;

/** An engine with none of the application's filters. */
export function plainLiquid(): LiquidJs.Liquid {
  return (plain ??= new (loadLiquid().Liquid)({ templates: {} }));
}
