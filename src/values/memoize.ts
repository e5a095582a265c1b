const MOST_REMEMBERED = 10_000;
/** How long to go without remembering, once the keys have proved to be nearly all different. */
const CALLS_OFF = 20 * MOST_REMEMBERED;

/** Remembers a pure function's answers. It forgets them all when full, so memory stays bounded. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const answers = new Map<Key, Value>();
  let [hits, off] = [0, 0];
  return (key) => {
    if (off > 0 && off--) return compute(key);
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) {
      hits++;
      return known as Value;
    }
    if (answers.size >= MOST_REMEMBERED) {
      answers.clear();
      [hits, off] = [0, hits * 10 < MOST_REMEMBERED ? CALLS_OFF : 0];
    }
    const answer = compute(key);
    answers.set(key, answer);
    return answer;
  };
}
