// What a rule is, and what it is given.
import type { Budget } from "../base/limits";
import type { Locale } from "../locale/locale";
import type { BlockRow } from "../parse/blocks";
import type { PlaceholderNode } from "../parse/nodes";
import type { SyntaxName } from "../parse/states/cursor";
import type { Path, Surroundings, Use } from "../parse/uses";
import type { Settings } from "../render/types";
import type { Diagnostics } from "./diagnostic";
import type { Includable } from "./includes/find";
import type { Parsed } from "./parsed";
import type { Guard, Place } from "./promise/guards";

export interface CheckContext extends Includable {
  readonly settings: Settings;
  /** Undefined skips the checks of plural forms. */
  readonly language: Locale | undefined;
  /** For a template that another includes, the tests around that include. */
  readonly guard?: Guard | undefined;
  /** Where the fields have kinds, the names that it is passed, and the place that each one's path stands for. */
  readonly outside?:
    | (Surroundings & { readonly places?: ReadonlyMap<Path | undefined, Place | undefined> })
    | undefined;
  /** Given where several templates share one budget for following their tests. */
  readonly spend?: Budget | undefined;
  /** Whether no more warnings would be reported, so that only errors are worth looking for. */
  readonly hasEnoughWarnings?: (() => boolean) | undefined;
}

/** One message being checked. Its `rules` are those that it was parsed under, which its file may decide. */
export interface Check extends CheckContext, Parsed {
  /** Where the fields have kinds, the use of each placeholder. */
  readonly usesByNode: ReadonlyMap<PlaceholderNode, Use>;
  /** The placeholders that are arguments of another, which answers for them. */
  readonly inputs: ReadonlySet<PlaceholderNode>;
}

export interface Rule {
  /** Limits the rule to messages in this syntax. */
  readonly syntax?: SyntaxName;
  /** Limits `placeholder` to the blocks that take this. */
  readonly block?: BlockRow["takes"];
  template?(check: Check): Diagnostics;
  /** Sees each placeholder but includes. A diagnostic with no offset is placed at the placeholder. */
  placeholder?(use: Use, check: Check): Diagnostics;
  include?(use: Use, check: Check): Diagnostics;
}
