export const median = (numbers) => [...numbers].sort((a, b) => a - b)[numbers.length >> 1];

export function milliseconds(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/**
 * Times two rounds in turn and takes the median ratio, which cancels the machine's drift.
 * A round gives its own time for one call.
 */
export function duel(round, baselineRound, seconds = 2.5) {
  const pairs = [];
  for (
    const end = performance.now() + seconds * 1000;
    performance.now() < end || pairs.length < 20;
  ) {
    pairs.push([round(), baselineRound()]);
  }
  // The first half warms both up.
  const warm = pairs.slice(pairs.length >> 1);
  return {
    ratio: median(warm.map(([own, base]) => own / base)),
    nanoseconds: median(warm.map(([own]) => own)) * 1e6,
  };
}

export const typical = (action, runs = 5) =>
  median(Array.from({ length: runs }, () => milliseconds(action)));

export const row = (what, value, unit) => ({ what, value, unit });

export const growth = (what, small, large) =>
  row(`${what}, for ten times the input`, large / small, "times");
