/** The build puts this in place of `src/position.ts`. A compiled message's error names its key instead. */
export function describePlace(): [] {
  return [];
}
