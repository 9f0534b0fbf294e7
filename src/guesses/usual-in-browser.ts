// A page in production pays for each byte, and its readers are not the template's authors.
import type { Guesses } from "../render/types";
import { GUESSES } from "./all";

/** Undefined in production, where a bundler drops the guesses. */
export let usualGuesses: Guesses | undefined;
try {
  // eslint-disable-next-line no-restricted-globals -- bundlers replace just this spelling
  if (process.env.NODE_ENV !== "production") usualGuesses = GUESSES;
} catch {
  // This bundler has not replaced it.
  usualGuesses = GUESSES;
}
