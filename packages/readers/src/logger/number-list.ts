/** A list of numbers at eight bytes each, whose length is not known beforehand. */
export class NumberList {
  length = 0;
  private items = new Float64Array(256);

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Float64Array(Math.ceil(this.length * 1.5));
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  /** Shares the list's memory. */
  view(): Float64Array {
    return this.items.subarray(0, this.length);
  }
}

/** NaN past either end, which fails every comparison. */
export function at(numbers: Float64Array, index: number): number {
  return numbers[index] ?? NaN;
}

/** The numbers at the indexes. A loop is several times as fast as a typed array's `map`. */
export function picked(numbers: Float64Array, indexes: Float64Array | Uint32Array): Float64Array {
  const found = new Float64Array(indexes.length);
  for (let place = 0; place < found.length; place++)
    found[place] = numbers[indexes[place] ?? -1] ?? NaN;
  return found;
}
