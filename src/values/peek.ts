// Looking at items without using them up, so that a test leaves them for a list, or for the caller.

/** Makes these the iterator's next items again. */
function putBack(iterator: Iterator<unknown>, items: readonly unknown[]): void {
  const own = Object.getOwnPropertyDescriptor(iterator, "next");
  const usual = iterator.next.bind(iterator);
  const restore = (): boolean =>
    own ? Reflect.defineProperty(iterator, "next", own) : Reflect.deleteProperty(iterator, "next");
  let index = 0;
  // A loop keeps the `next` that it found, so this one must serve for the later items too.
  function next(...given: [] | [unknown]): IteratorResult<unknown> {
    if (index === items.length) return usual(...given);
    if (++index === items.length) restore();
    return { done: false, value: items[index - 1] };
  }
  Reflect.defineProperty(iterator, "next", { value: next, configurable: true, writable: true });
}

export function someItem(items: Iterable<unknown>, test: (item: unknown) => boolean): boolean {
  const [iterator, another] = [items[Symbol.iterator](), items[Symbol.iterator]()];
  const isOnlyOne = iterator === another;
  const seen: unknown[] = [];
  try {
    for (let step = iterator.next(); !step.done; step = iterator.next()) {
      if (isOnlyOne) seen.push(step.value);
      if (test(step.value)) return true;
    }
    return false;
  } finally {
    if (seen.length) putBack(iterator, seen);
    if (!isOnlyOne) for (const each of [iterator, another]) each.return?.();
  }
}
