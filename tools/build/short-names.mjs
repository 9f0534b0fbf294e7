// A user's minifier cannot know which properties are private, so the build shortens those of the engine's own objects.
// None of these is in a public type, in a node of the tree, in generated code, or in what two releases of the package exchange.
const NAMES = `
  anyCase bare bindFunction bindInput bindPath bindPaths binder bindingKey bindings blanks brackets
  branchOpener chain characters checkBare choose cost counted dateOrDuration dateSeparator dayHalves
  defers describeClash describeForbidden describeItem describeShellDefault described doublesCloser
  effect evaluate exactFor explain extent fails failure feature features fieldKinds finer firstKey
  formFor formatForUser formatterNames fractionPlaces frames freeSlot genitive genitives gives
  goesBy groupSizes grouped growth guardNumberText guesses hasContent hasCustomFormat hasDefault
  hasElementFrom hasExponent hasNumberText hasStandIn hasSubject hasSyntax heedsHandler
  hintForMissing holds holdsNumbers ifEmpty inUtc includeTemplate including indent infinity
  inputSlots integerPlaces isCut isDirect isFixed isForUser isInvariant isLast isLower isMoved
  isNegated isOpen isOperand isOptional isParameter isStandard isSure isValue isWall jsonDepth
  keepMalformed keepsKinds keepsLists keepsMissing labelsWithArguments lacks laterKeys letter lineBreak
  lookUp lookup makeRoom malformed mapsItems mayHaveMarkup minFraction minInteger move needsOther
  negative newInputSlot notes numberIn offsetAt onlyFallsBack onlyPattern outermost percentage
  places plainBelow plainItem pluralType positive precision programs quick quoteAt readDatePart readFields
  readsArguments readsItself readsLast readsLet rebind record remedyForNull resume rewrite
  rows sections seen sequence sequences show showDigits showsDate showsDuration showsNumber
  showsTime signed slipInPath slot slots standsFor standsIn strayInput subjectOf suggesting sure
  tail takes takesMissing takesNull textOf ticks timeSeparator tokens total trail units unquoted
  unwrap useOf waiting walked wantsItems whyUnknown withNames wrap written yields
`
  .trim()
  .split(/\s+/);

export const SHORTENED = new RegExp(`^(${NAMES.join("|")})$`);

/** Throws for a name that is gone from the source, or that the output has in quotes or in a template, where it would not be shortened. */
export function requireShortenable(mangleCache, output) {
  const isSpelt = (name) => new RegExp(`"${name}"|<${name}[>:.]`).test(output);
  const unsafe = NAMES.filter((name) => !mangleCache[name] || isSpelt(name));
  if (unsafe.length) {
    throw new Error(`Take ${unsafe.join(", ")} out of tools/build/short-names.mjs`);
  }
}
