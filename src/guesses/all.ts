// The guesses at what an author meant. They only add words to an error: no result and no code depends on them.
import { suggesting } from "../base/suggest";
import type { Guesses } from "../render/types";
import { describeClash } from "./conditions";
import { describeForbidden } from "./fields";
import { describeShellDefault, whyUnknown } from "./formats";
import { hintForMissing, remedyForNull } from "./missing";
import { slipInPath } from "./paths";
import { explain } from "./syntax-words";

export const GUESSES: Guesses = {
  explain,
  suggesting,
  slipInPath,
  whyUnknown,
  hintForMissing,
  remedyForNull,
  describeClash,
  describeForbidden,
  describeShellDefault,
};
