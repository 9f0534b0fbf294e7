// What a search has learnt about one element, so that it never reads the same stretch twice.
// This is what keeps matching linear in the text.

export class DeadEnds {
  /** The rest of the template fails after every end from here on. */
  tail: number;
  /** The same for the ends from `#from` to `#to`, the stretch seen last. */
  #from = 0;
  #to = -1;
  /** One bit for each start from which the element has failed. */
  #starts: Uint8Array | undefined;
  /** No stop character lies from `#runStart` up to `#runEnd`. */
  #runStart = 0;
  #runEnd = -1;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
    this.tail = text.length + 1;
  }

  markEnds(from: number, to: number): void {
    const joins = from <= this.#to + 1 && to >= this.#from - 1;
    this.#from = joins ? Math.min(from, this.#from) : from;
    this.#to = joins ? Math.max(to, this.#to) : to;
    if (this.#to + 1 >= this.tail) this.tail = Math.min(this.tail, this.#from);
  }

  /** The first end from here, upwards or downwards, that is not known to be dead. */
  skip(end: number, direction: 1 | -1): number {
    if (end < this.#from || end > this.#to) return end;
    return direction > 0 ? this.#to + 1 : this.#from - 1;
  }

  markStart(start: number): void {
    (this.#starts ??= new Uint8Array((this.#text.length >> 3) + 1))[start >> 3]! |=
      1 << (start & 7);
  }

  failedAt(start: number): boolean {
    return !!this.#starts && (this.#starts[start >> 3]! & (1 << (start & 7))) !== 0;
  }

  /** Where the first `stop` at or after `start` is. */
  reach(start: number, stop: RegExp): number {
    if (start < this.#runStart || start > this.#runEnd) {
      stop.lastIndex = this.#runStart = start;
      this.#runEnd = stop.exec(this.#text)?.index ?? this.#text.length;
    }
    return this.#runEnd;
  }
}
