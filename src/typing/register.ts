// What an application tells the compiler once.

/**
 * Add members with `declare module "format-with"`:
 * `options`, as given to `setDefaults`, and `messages`, from `format-with types`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users fill it
export interface Register {}

export type RegisteredOptions = Register extends { options: infer Given } ? Given : object;

export type RegisteredMessages = Register extends { messages: infer Texts } ? Texts : never;
