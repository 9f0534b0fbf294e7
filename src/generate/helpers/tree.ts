// The rarer messages, such as those with lists or includes: the engine's own loop, over a tree parsed ahead.
import { oncePer } from "../../cache";
import { chainFormatting } from "../../formats/chain-formatting";
import type { FormatRun, FormatSite, Formatting } from "../../formats/context";
import type { findByI18nextKey } from "../../formats/foreign/i18next-formats";
import { defaultLimits } from "../../limits";
import type { Locale } from "../../locale/locale";
import type { EscapeName } from "../../options/options";
import type { Settings } from "../../options/settings";
import { assemble } from "../../render/assemble";
import { adapterOf, renderText, type Program } from "../../render/compiled";
import type { Adapter } from "../../render/field";
import type { IncludingSettings } from "../../render/logic/include";
import { toSequence } from "../../render/program";
import { toTaggedParts } from "../../render/rich";
import type { Part } from "../../render/run";
import { isCollection, isDate } from "../../resolve/kinds";
import type { Syntax } from "../../syntax/cursor";
import type { Node } from "../../syntax/nodes";
import { formatMethodOf } from "../../values/read-value";
import type { Trusted } from "../../values/trusted";
import { failIn, withCallOptions, type CompiledCall, type CompiledMessage } from "./call";
import { settingsFor, type Kit } from "./formats";
import { refuseWithoutCount, searchIn, type Layer } from "./layers";
import { refuseBare } from "./print";

export interface Tree {
  readonly source: string;
  readonly nodes: readonly Node[];
  readonly syntax: Pick<Syntax, "open" | "close"> & {
    readonly logic?: Adapter;
    readonly dialect?: Adapter;
  };
}

export interface TreeKit extends Kit {
  readonly escape?: EscapeName;
  readonly ignoreCase?: Settings["ignoreCase"];
  readonly findByKey?: typeof findByI18nextKey;
}

type TreeProgram = Program & Pick<Tree, "nodes">;

const programFor = /* @__PURE__ */ oncePer((tree: Tree): TreeProgram => {
  const { source, nodes } = tree;
  const syntax = { ...tree.syntax, limits: defaultLimits } as unknown as Syntax;
  return { ...toSequence(nodes, adapterOf(syntax)), source, syntax, nodes };
});

const formatting: Formatting = /* @__PURE__ */ Object.assign({}, chainFormatting, {
  format(value: unknown, site: FormatSite, run: FormatRun): string | Trusted {
    const isBare = !site.format && (isDate(value) || isCollection(value)) && !formatMethodOf(value);
    return isBare ? refuseBare(value) : chainFormatting.format(value, site, run);
  },
});

type Find = <Result>(
  key: string,
  data: unknown,
  write: (program: Program, data: unknown, settings: Settings) => Result,
) => Result | undefined;

/** `layers` hold the message's trees, and those of all that it may include. */
export function treeMessage(
  key: string,
  usual: CompiledCall,
  kit: TreeKit,
  layers: readonly Layer<Tree>[],
): CompiledMessage {
  const { escape, ignoreCase } = kit;
  const search = searchIn(layers, kit.findByKey);

  /** Gives the writer of any of the layers' messages, for one call. */
  const finderFor = oncePer((call: CompiledCall): Find => {
    const settingsIn = oncePer((language: Locale): IncludingSettings =>
      Object.assign(settingsFor(call, kit), {
        language,
        formatting,
        onMissing: "throw" as const,
        escape,
        ignoreCase,
        includes: { find },
      }),
    );
    const find: Find = (wanted, data, write) =>
      search(wanted, data, (tree, language) => write(programFor(tree), data, settingsIn(language)));
    return find;
  });

  return (data, options) => {
    const call = options ? withCallOptions(usual, options) : usual;
    const { tags } = call;
    let result: string | Part[] | undefined;
    try {
      result = finderFor(call)<string | Part[]>(key, data, (...args) =>
        tags
          ? toTaggedParts(...args, tags, (each) => (each as TreeProgram).nodes)
          : renderText(...args),
      );
    } catch (error) {
      failIn(key, error);
    }
    if (result === undefined) refuseWithoutCount(key);
    return tags ? assemble(result as Part[], tags) : result;
  };
}
