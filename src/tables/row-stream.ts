// A text for each row, as a stream that works no faster than its reader.
import { Readable, Writable } from "node:stream";

export type Rows<Row> = Iterable<Row> | AsyncIterable<Row>;

/** Writing each row alone would take several times as long. */
const CHUNK_LENGTH = 1 << 16;

export class RowStream<Row> extends Readable {
  readonly #rows: Iterator<Row> | AsyncIterator<Row>;
  readonly #source: Rows<Row>;
  readonly #destinations: NodeJS.WritableStream[] = [];
  readonly #toText: (row: Row) => string;
  #pending = "";
  #isWanted = false;
  #isWorking = false;
  #isSourceOpen = true;
  /** Ends the stream, once its reader has had all the text before that. */
  #finish: (() => void) | undefined;
  #idleFlush: NodeJS.Immediate | undefined;

  constructor(rows: Rows<Row>, toText: (row: Row) => string) {
    // With no buffer of its own, an error cannot drop the rows before it.
    super({ highWaterMark: 0 });
    this.#rows =
      Symbol.asyncIterator in rows ? rows[Symbol.asyncIterator]() : rows[Symbol.iterator]();
    this.#source = rows;
    this.#toText = toText;
  }

  override pipe<Destination extends NodeJS.WritableStream>(
    destination: Destination,
    options?: { end?: boolean | undefined },
  ): Destination {
    this.#destinations.push(destination);
    return super.pipe(destination, options);
  }

  /** `pipeline` destroys its destination on an error, and with it the text that waits there. */
  async #fail(error: Error): Promise<void> {
    for (const destination of this.#destinations) {
      const isBehind =
        destination instanceof Writable && destination.writable && destination.writableLength > 0;
      if (isBehind) await new Promise((done) => destination.write("", done));
    }
    this.destroy(error);
  }

  override _read(): void {
    this.#isWanted = true;
    if (this.#isWorking) this.#flushWhenIdle();
    else void this.#work();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#isWanted = false;
    clearImmediate(this.#idleFlush);
    // A source that is waiting for its next row closes only after that, which may be never.
    const closing = this.#closeSource();
    if (this.#isWorking) {
      closing.catch(() => undefined);
      done(error);
    } else {
      closing.then(
        () => done(error),
        (other: Error) => done(error ?? other),
      );
    }
  }

  async #closeSource(): Promise<void> {
    if (!this.#isSourceOpen) return;
    // A stream's iterator closes it only between two of its rows.
    if (this.#source instanceof Readable) this.#source.destroy();
    await this.#rows.return?.();
  }

  async #work(): Promise<void> {
    this.#isWorking = true;
    try {
      while (!this.#finish && !this.destroyed && this.#pending.length < CHUNK_LENGTH) {
        let next = this.#rows.next();
        if ("then" in next) {
          this.#flushWhenIdle();
          next = await next;
        }
        if (next.done) {
          this.#isSourceOpen = false;
          this.#finish = () => this.push(null);
        } else if (!this.destroyed) this.#pending += this.#toText(next.value);
      }
    } catch (error) {
      this.#finish = () => void this.#fail(error as Error);
    }
    this.#isWorking = false;
    if (this.#pending) this.#flush();
    else if (this.#isWanted) this.#finish?.();
  }

  /** A source may wait long for its next row, and the reader should not wait for those that have come. */
  #flushWhenIdle(): void {
    if (!this.#pending) return;
    this.#idleFlush ??= setImmediate(() => {
      this.#idleFlush = undefined;
      this.#flush();
    });
  }

  #flush(): void {
    const text = this.#pending;
    if (!text || !this.#isWanted) return;
    this.#pending = "";
    this.#isWanted = false;
    this.push(text);
  }
}
