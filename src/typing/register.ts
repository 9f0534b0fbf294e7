// What an application tells the compiler once.

/**
 * Add members with `declare module "format-with"`:
 * `options`, as given to `setDefaults`; `messages`, from `format-with types`; and `checkValues: true`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users fill it
export interface Register {}

export type RegisteredOptions = Register extends { options: infer Given } ? Given : object;

export type RegisteredMessages = Register extends { messages: infer Texts } ? Texts : never;

/** Whether the compiler also judges each value. A type that starts by asking this is settled once, and costs nothing where it is false. */
export type ChecksValues = Register extends { checkValues: true } ? true : false;
