/** Choices that are the same on every machine, for one seed. */
export function createRandom(seed) {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit) => Math.floor(next() * limit);
  const pick = (items) => items[below(items.length)];
  const several = (most, make) => Array.from({ length: 1 + below(most) }, make).join("");
  return { next, below, pick, several };
}
