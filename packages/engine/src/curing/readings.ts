/** Milliseconds since the epoch, and °F. */
export type CureReading = readonly [at: number, temperature: number];

/** An array of readings, or a `Series`. */
export interface Readings extends Iterable<CureReading> {
  readonly length: number;
  at(index: number): CureReading | undefined;
}

type Test = (at: number, temperature: number, index: number) => boolean;

/**
 * Readings as two columns of numbers. A million take 16 MB in this way, and 100 MB as pairs.
 * A series never changes, so its parts share its columns.
 */
export class Series implements Readings {
  static readonly EMPTY = new Series(new Float64Array(), new Float64Array());

  readonly length: number;

  constructor(
    private readonly times: Float64Array,
    private readonly temperatures: Float64Array,
    /** Each stands in for the columns' own first or last reading. */
    private readonly first?: CureReading,
    private readonly last?: CureReading,
  ) {
    this.length = times.length;
  }

  /** The lists one after another. */
  static of(...lists: Readings[]): Series {
    const [only, ...others] = lists.filter(({ length }) => length > 0);
    if (only instanceof Series && others.length === 0) return only;
    const length = lists.reduce((sum, list) => sum + list.length, 0);
    return Series.built(length, (add) => {
      for (const list of lists) for (const [at, temperature] of list) add(at, temperature);
    });
  }

  /** From the readings that `fill` adds, of which there must be no more than `most`. */
  static built(
    most: number,
    fill: (add: (at: number, temperature: number) => void) => void,
  ): Series {
    const [times, temperatures] = [new Float64Array(most), new Float64Array(most)];
    let length = 0;
    fill((at, temperature) => {
      if (length === most) throw new RangeError('A series was given too little room.');
      times[length] = at;
      temperatures[length++] = temperature;
    });
    return new Series(times.subarray(0, length), temperatures.subarray(0, length));
  }

  /** NaN past either end, which fails every comparison. */
  time(index: number): number {
    return this.standIn(index)?.[0] ?? this.times[index] ?? NaN;
  }

  temperature(index: number): number {
    return this.standIn(index)?.[1] ?? this.temperatures[index] ?? NaN;
  }

  /** A negative index counts from the end, as in an array. */
  at(wanted: number): CureReading | undefined {
    const index = wanted < 0 ? this.length + wanted : wanted;
    if (index < 0 || index >= this.length) return undefined;
    return [this.time(index), this.temperature(index)];
  }

  *[Symbol.iterator](): Iterator<CureReading> {
    for (let index = 0; index < this.length; index++) {
      yield [this.time(index), this.temperature(index)];
    }
  }

  /** -1 if none passes. */
  findIndex(test: Test): number {
    for (let index = 0; index < this.length; index++) {
      if (test(this.time(index), this.temperature(index), index)) return index;
    }
    return -1;
  }

  some(test: Test): boolean {
    return this.findIndex(test) >= 0;
  }

  filter(test: Test): Series {
    if (!this.some((at, temperature, index) => !test(at, temperature, index))) return this;
    if (!this.some(test)) return Series.EMPTY;
    return Series.built(this.length, (add) => {
      for (let index = 0; index < this.length; index++) {
        const [at, temperature] = [this.time(index), this.temperature(index)];
        if (test(at, temperature, index)) add(at, temperature);
      }
    });
  }

  /** From index `start` to before `end`, with another reading in the first or last place if given. */
  part(start: number, end: number, first?: CureReading, last?: CureReading): Series {
    return new Series(
      this.times.subarray(start, end),
      this.temperatures.subarray(start, end),
      first ?? this.standIn(start),
      last ?? this.standIn(end - 1),
    );
  }

  /** By time, and by temperature where times are the same. */
  sorted(): Series {
    if (!this.some((at, _temperature, index) => at <= this.time(index - 1))) return this;
    const order = Uint32Array.from({ length: this.length }, (_, index) => index);
    order.sort((a, b) => this.time(a) - this.time(b) || this.temperature(a) - this.temperature(b));
    return Series.built(this.length, (add) => {
      for (const index of order) add(this.time(index), this.temperature(index));
    });
  }

  private standIn(index: number): CureReading | undefined {
    return (
      (index === 0 ? this.first : undefined) ?? (index === this.length - 1 ? this.last : undefined)
    );
  }
}
