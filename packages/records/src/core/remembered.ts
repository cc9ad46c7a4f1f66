/** Works something out once for each file or set of definitions, since neither ever changes. */
export function remembered<Key extends object, Result>(
  read: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, read(key));
    return results.get(key) as Result;
  };
}

const MAX_NAMES = 200;

/** As `remembered`, for a result that also depends on what a name stands for. */
export function rememberedByName<Key extends object, Result>(): (
  key: Key,
  name: string,
  read: () => Result,
) => Result {
  const resultsOf = remembered<Key, Map<string, Result>>(() => new Map());
  return (key, name, read) => {
    const results = resultsOf(key);
    if (results.has(name)) return results.get(name) as Result;
    // A name may hold the time of asking, and a file may be asked for days.
    if (results.size >= MAX_NAMES) results.clear();
    const result = read();
    results.set(name, result);
    return result;
  };
}
