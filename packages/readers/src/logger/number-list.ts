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
