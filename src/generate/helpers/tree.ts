// The rarer messages, such as those with lists or includes: the engine's own loop, over a tree parsed ahead.
import { oncePer } from "../../base/cache";
import type { Locale } from "../../locale/locale";
import type { Node } from "../../parse/nodes";
import { requireAddedTags } from "../../render/added-tags";
import { assemble } from "../../render/assemble";
import { bindNodes } from "../../render/bind";
import { hostOf } from "../../render/host";
import type { Part } from "../../render/parts";
import { renderText } from "../../render/program";
import { toTaggedParts } from "../../render/rich";
import type { AddedTags, BindRules, KeyRules, Program, Settings } from "../../render/types";
import { isCollection, isDate } from "../../resolve/kinds";
import { formatMethodOf } from "../../values/read-value";
import { failIn, withCallOptions, type CompiledCall, type CompiledMessage } from "./call";
import { settingsFor, settingsOfKit, type Kit } from "./formats";
import type { CallRules } from "./i18next";
import { refuseWithoutCount, searchIn, type Layer } from "./layers";
import { refuseBare } from "./print";

export interface Tree {
  readonly source: string;
  readonly nodes: readonly Node[];
  readonly rules: Pick<BindRules, "syntax" | "open" | "close">;
  readonly addedTags?: AddedTags;
}

export interface TreeKit extends Kit {
  readonly ignoreCase?: true;
  readonly findByKey?: KeyRules["find"];
  readonly calls?: CallRules;
}

function checkBare(value: unknown): void {
  if ((isDate(value) || isCollection(value)) && !formatMethodOf(value)) refuseBare(value);
}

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
  const { ignoreCase = false } = kit;
  const programFor = oncePer(({ source, nodes, rules }: Tree) =>
    bindNodes(source, nodes, { ...settingsOfKit(kit), ...rules }),
  );
  const search = searchIn(layers, kit.findByKey);

  /** Gives the writer of any of the layers' messages, for one call. */
  const finderFor = oncePer((call: CompiledCall): Find => {
    const settingsIn = oncePer((language: Locale): Settings => ({
      ...settingsFor(call, kit),
      language,
      checkBare: (value) => hostOf(call.tags)?.isChildren(value, "") || checkBare(value),
      ignoreCase,
      includes: {
        find(wanted, data, write, asked) {
          if (asked) kit.calls?.check(asked);
          return find(wanted, data, write);
        },
      },
    }));
    const find: Find = (wanted, data, write) =>
      search(wanted, data, (tree, language) => {
        if (tree.addedTags) requireAddedTags(tree.addedTags, call.tags);
        return write(programFor(tree), data, settingsIn(language));
      });
    return find;
  });

  return (data, options) => {
    const call = options ? withCallOptions(usual, options) : usual;
    const { tags } = call;
    let result: string | Part[] | undefined;
    try {
      const shown = kit.calls ? kit.calls.read(data) : data;
      result = finderFor(call)<string | Part[]>(key, data, (program, _, settings) =>
        tags ? toTaggedParts(program, shown, settings, tags) : renderText(program, shown, settings),
      );
    } catch (error) {
      failIn(key, error);
    }
    if (result === undefined) refuseWithoutCount(key);
    return typeof result === "string" ? result : assemble(result, tags!);
  };
}
