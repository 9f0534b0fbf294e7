// Where a message's includes lead. A chain may be thousands long, so nothing here recurses.
import { deepestInclude, type Limits } from "../../base/limits";
import { STEPS_PER_INCLUDE } from "../../render/include";

export interface Include {
  readonly key: string;
  /** Whether it stands outside all blocks, so that every render follows it. */
  readonly isSure: boolean;
}

/** What including one key comes to. */
export interface Reach {
  /** The longest chain of includes, counting this one. */
  depth: number;
  /** The least that it costs. */
  steps: number;
  /** The next key on the way to a circle, if there is one. */
  towardsCircle: string | undefined;
}

interface Visit {
  readonly reach: Reach;
  readonly includes: readonly Include[];
  done: number;
}

export class IncludeGraph {
  readonly #includesOf: (key: string) => readonly Include[];
  readonly #reaches = new Map<string, Reach>();

  constructor(includesOf: (key: string) => readonly Include[]) {
    this.#includesOf = includesOf;
  }

  reachOf(start: string): Reach {
    const trail: Visit[] = [];
    const open = new Set<Reach>();
    const enter = (key: string): void => {
      const reach = { depth: 1, steps: STEPS_PER_INCLUDE, towardsCircle: undefined };
      this.#reaches.set(key, reach);
      open.add(reach);
      trail.push({ reach, includes: this.#includesOf(key), done: 0 });
    };
    if (!this.#reaches.has(start)) enter(start);
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
      const { reach, includes } = visit;
      const next = includes[visit.done];
      const inner = next && this.#reaches.get(next.key);
      if (!next) {
        open.delete(trail.pop()!.reach);
      } else if (!inner) {
        enter(next.key);
      } else {
        if (open.has(inner) || inner.towardsCircle !== undefined) reach.towardsCircle ??= next.key;
        reach.depth = Math.max(reach.depth, inner.depth + 1);
        if (next.isSure) reach.steps += inner.steps;
        visit.done++;
      }
    }
    return this.#reaches.get(start)!;
  }

  /** The keys from this one on, until one comes again or there are `most`. */
  wayToCircle(start: string, most: number): string[] {
    const keys = [start];
    while (keys.length < most && keys.indexOf(keys.at(-1)!) === keys.length - 1) {
      keys.push(this.reachOf(keys.at(-1)!).towardsCircle!);
    }
    return keys;
  }
}

/** These messages, and all that a render can include from them before it is refused as too deep. */
export function withIncluded<Message>(
  messages: Iterable<Message>,
  includedBy: (message: Message) => Iterable<Message>,
  limits: Limits,
): Message[] {
  const depths = new Map(Array.from(messages, (message) => [message, 0]));
  for (const [message, depth] of depths) {
    if (depth >= deepestInclude(limits)) break;
    for (const next of includedBy(message)) if (!depths.has(next)) depths.set(next, depth + 1);
  }
  return [...depths.keys()];
}
