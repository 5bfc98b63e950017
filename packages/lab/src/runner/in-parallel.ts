/**
 * Yields `work(item)` for each item in the order of finishing, with at most `width` under way or waiting to
 * be taken. `work` must not reject. `Promise.race` is avoided, as it leaks while one promise stays pending.
 */
export async function* inParallel<Item, Value>(
  items: Iterator<Item>,
  width: number,
  work: (item: Item) => Promise<Value>,
): AsyncGenerator<Value> {
  const finished: Value[] = [];
  let wake = (): void => {};
  let open = 0;
  const startNext = (): boolean => {
    const next = items.next();
    if (next.done) return false;
    open++;
    void work(next.value).then((value) => {
      finished.push(value);
      wake();
    });
    return true;
  };
  while (open < width && startNext());
  while (open > 0) {
    if (finished.length === 0) await new Promise<void>((resolve) => (wake = resolve));
    open--;
    startNext();
    yield finished.shift() as Value;
  }
}
