/** A growing list of integers, which the garbage collector need not walk. `items` may be longer than `length`. */
export class Ints {
  length = 0;
  items = new Int32Array(16);

  push(value: number): this {
    if (this.length === this.items.length) this.grow();
    this.items[this.length++] = value;
    return this;
  }

  done(): Int32Array {
    return (this.items = this.items.slice(0, this.length));
  }

  private grow(): void {
    const full = this.items;
    (this.items = new Int32Array(full.length * 4 + 16)).set(full);
  }
}
