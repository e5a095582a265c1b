const MOST_REMEMBERED = 10_000;

/** Remembers a pure function's answers. It forgets them all when full, so memory stays bounded. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const answers = new Map<Key, Value>();
  // Sorted rows ask the same many times running.
  let lastKey: Key | undefined;
  let last: Value | undefined;
  return (key) => {
    if (key === lastKey && last !== undefined) return last;
    let answer = answers.get(key);
    if (answer === undefined && !answers.has(key)) {
      if (answers.size >= MOST_REMEMBERED) answers.clear();
      answers.set(key, (answer = compute(key)));
    }
    lastKey = key;
    last = answer;
    return answer as Value;
  };
}
