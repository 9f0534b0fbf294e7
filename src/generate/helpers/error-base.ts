/** The build puts this in place of `src/base/error-base.ts`. A compiled message's error names its key, and no place. */
export const ErrorBase: ErrorConstructor = Error;
