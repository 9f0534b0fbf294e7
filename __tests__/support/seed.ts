import fc from "fast-check";

// FUZZ_SEED and FUZZ_RUNS widen the search when hunting for faults.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 2026),
  numRuns: Number(process.env.FUZZ_RUNS ?? 500),
});
