// Every rule, in the order that it reports.
import type { Rule } from "../rule";
import { apostrophes } from "./apostrophes";
import { comments } from "./comments";
import { conditions } from "./conditions";
import { csvCells } from "./csv-cells";
import { datePieces } from "./date-pieces";
import { entities } from "./entities";
import { fields } from "./fields";
import { foreignPaths } from "./foreign-paths";
import { formats } from "./format";
import { globals } from "./globals";
import { halfClosed } from "./half-closed";
import { includes } from "./includes";
import { jsonValues } from "./json-values";
import { lists } from "./lists";
import { longDurations } from "./long-durations";
import { minorUnits } from "./minor-units";
import { names } from "./names";
import { pluralForms } from "./plural-forms";
import { pounds } from "./pounds";
import { signs } from "./signs";
import { singleBraces } from "./single-braces";
import { strayBraces } from "./stray-braces";
import { unbalancedTags } from "./unbalanced-tags";
import { urlFractions } from "./url-fractions";
import { values } from "./values";

export const RULES: readonly Rule[] = [
  unbalancedTags,
  csvCells,
  apostrophes,
  comments,
  singleBraces,
  strayBraces,
  datePieces,
  signs,
  names,
  jsonValues,
  longDurations,
  includes,
  halfClosed,
  fields,
  foreignPaths,
  globals,
  entities,
  conditions,
  values,
  lists,
  formats,
  minorUnits,
  urlFractions,
  pounds,
  pluralForms,
];
