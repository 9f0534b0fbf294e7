// The build puts this in place of `src/base/error-base.ts`. A compiled message's error names its key, and has no place and no facts.

export const ErrorBase: ErrorConstructor = Error;

export function aboutOption(error: Error): Error {
  return error;
}
