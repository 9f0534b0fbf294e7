// A user's minifier cannot know which properties are private, so the build shortens those of the engine's own objects.
// None of these is in a public type, in a node of the tree, in generated code, or in what two copies of the package exchange.
const NAMES = `
  anyCase bare bindFunction bindInput bindPath bindPaths binder bindingKey blanks
  branchOpener chain characters checkBare choose cost countFormat counted dateOrDuration
  dateSeparator dayHalves described doublesCloser effect exactFor fails failure feature features
  fieldKinds finer firstKey formFor formatForUser formatterNames fractionPlaces frames freeSlot
  genitives gives groupSizes grouped growth guardNumberText hasContent hasCustomFormat hasDefault
  hasNumberText hasStandIn hasSubject hasSyntax heedsHandler ifEmpty inUtc includeTemplate including
  inputSlots integerPlaces isCut isDirect isFixed isForUser isInvariant isLast isLower isMoved
  isNegated isOpen isOptional isStandard isSure isWall jsonDepth keepMalformed keepsLists
  labelsWithArguments lacks laterKeys lookUp lookup makeRoom malformed mayHaveMarkup minFraction
  minInteger needsOther newInputSlot numberIn offsetAt onlyFallsBack onlyPattern places plainBelow
  plainItem pluralType programs readDatePart readFields readsItself readsLast resume rewrite
  sections sequence sequences showDigits showsDate showsDuration showsNumber showsTime slipInPath
  slot slots standsIn strayInput subjectOf sure tail takes takesMissing takesNull textOf ticks
  timeSeparator trail units unquoted useOf waiting walked yields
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
