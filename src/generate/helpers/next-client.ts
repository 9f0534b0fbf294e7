// A route's messages in a client component: shapes from the bundle, filled with the texts that the server sent.
import type { Tags } from "../../render/types";
import type { CompiledMessage } from "./call";
import { binderFor, type Bound, type Messages } from "./load";

export type MakeMessage = (given: readonly unknown[], key: string) => CompiledMessage;

/** A message in one language. It is no member of an object, since React refuses a key such as `then`. */
export type Sent = readonly [key: string, shape: string, ...given: unknown[]];

/** What a server component hands to the browser. */
export interface Parcel {
  readonly sent: readonly Sent[];
  readonly reader: Bound;
  /** Parcels with the same one hold the same reader's messages, of the same build. */
  readonly id: string;
}

export function unpack(
  messages: Messages,
  { sent, reader }: Parcel,
  shapes: Readonly<Record<string, MakeMessage>>,
  wrap: (message: CompiledMessage) => CompiledMessage = (message) => message,
): void {
  const forReader = binderFor(reader);
  for (const [key, shape, ...given] of sent) {
    messages[key] ??= wrap(forReader(shapes[shape]!(given, key)));
  }
}

/** A call that has tags of its own, as `<Message>` always does, gets the default ones beneath them. */
export function withDefaultTags(tags: Tags): (message: CompiledMessage) => CompiledMessage {
  return (message) => (data, options) =>
    message(data, options?.tags ? { ...options, tags: { ...tags, ...options.tags } } : options);
}

/** In development, an edited message may arrive a moment before its shape. React renders again once the promise is settled. */
export function awaitShapes({ sent }: Parcel, shapes: object, wait: () => Promise<void>): void {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- this is how a component suspends
  if (!sent.every(([, shape]) => shape in shapes)) throw wait();
}
