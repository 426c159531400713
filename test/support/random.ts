/** A seeded generator (mulberry32) with the helpers that the fuzzers share. */
export function createRandom(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let t = Math.imul(state ^ (state >>> 15), state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  /** From `low` to `high`, both included. */
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  return {
    next,
    int,
    chance: (share) => next() < share,
    pick: (list) => list[int(0, list.length - 1)],
    times: (low, high, make) => Array.from({ length: int(low, high) }, (_, index) => make(index)),
    hex: () => `#${int(0, 0xffffff).toString(16).padStart(6, '0')}`,
  };
}
