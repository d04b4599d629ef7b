/** Differs between runs, so that no file can be made of ids that all collide. */
const SEED = (Math.random() * 2 ** 32) | 0;

function hashOf(id: string): number {
  let hash = SEED;
  for (let at = 0; at < id.length; at++) {
    hash = Math.imul(hash ^ id.charCodeAt(at), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Finds ids in a list. For a million, a `Map` takes several times as long and as much memory. */
export class IdIndex {
  readonly #ids: readonly string[];
  /**
   * 0 is free. Otherwise the bits of `#mask` hold a position, counted from 1, and the rest are the
   * hash's, which spare nearly every look at another id. At most half are in use.
   */
  readonly #slots: Int32Array;
  readonly #mask: number;

  /** It finds only those that have been added. */
  constructor(ids: readonly string[]) {
    this.#ids = ids;
    this.#slots = new Int32Array(2 ** (33 - Math.clz32(ids.length)));
    this.#mask = this.#slots.length - 1;
  }

  static of(ids: readonly string[]): IdIndex {
    const index = new IdIndex(ids);
    for (let at = 0; at < ids.length; at++) index.add(at);
    return index;
  }

  /** Adds the id at this index, unless it is a repeat. Returns the index that it is found at. */
  add(index: number): number {
    const hash = hashOf(this.#ids[index]);
    const slot = this.#slotOf(this.#ids[index], hash);
    this.#slots[slot] ||= (hash & ~this.#mask) | (index + 1);
    return (this.#slots[slot] & this.#mask) - 1;
  }

  /** −1 if it is not there. */
  indexOf(id: string): number {
    return (this.#slots[this.#slotOf(id, hashOf(id))] & this.#mask) - 1;
  }

  #slotOf(id: string, hash: number): number {
    const mask = this.#mask;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const entry = this.#slots[slot];
      if (entry === 0) return slot;
      if (((entry ^ hash) & ~mask) === 0 && this.#ids[(entry & mask) - 1] === id) return slot;
    }
  }
}
