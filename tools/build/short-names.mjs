// A user's minifier cannot know which properties are private, so the build shortens those of the engine's own objects.
// None of these is in a public type, in a node of the tree, in generated code, or in what two copies of the package exchange.
const NAMES = `
  binder feature gives sequences takes unquoted yields
  anyCase bindFunction bindInput bindPath bindPaths bindingKey branchOpener checkBare
  countFormat dateOrDuration dateSeparator dayHalves doublesCloser exactFor fieldKinds firstKey
  formFor formatForUser formatterNames fractionPlaces freeSlot groupSizes guardNumberText
  hasContent hasCustomFormat hasDefault hasNumberText hasStandIn hasSubject hasSyntax heedsHandler
  ifEmpty inUtc includeTemplate inputSlots integerPlaces isCut isDirect isFixed isForUser
  isInvariant isLast isLower isNegated isOptional isStandard jsonDepth keepMalformed keepsLists
  labelsWithArguments laterKeys lookUp makeRoom mayHaveMarkup minFraction minInteger needsOther
  newInputSlot numberIn offsetAt onlyFallsBack onlyPattern plainBelow plainItem pluralType
  readDatePart readFields readsItself readsLast showDigits showsDate showsDuration showsNumber
  showsTime slipInPath standsIn strayInput subjectOf takesMissing takesNull textOf timeSeparator
  useOf
`
  .trim()
  .split(/\s+/);

export const SHORTENED = new RegExp(`^(${NAMES.join("|")})$`);

/** Throws for a name that is gone from the source, or that the output has in quotes, where it would not be shortened. */
export function requireShortenable(mangleCache, output) {
  const unsafe = NAMES.filter((name) => !mangleCache[name] || output.includes(`"${name}"`));
  if (unsafe.length) {
    throw new Error(`Take ${unsafe.join(", ")} out of tools/build/short-names.mjs`);
  }
}
