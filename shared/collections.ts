/** Orders by UTF-16 code unit, as .NET's ordinal comparison does, whatever the locale. */
export function compareOrdinal(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function sortedBy<T>(items: Iterable<T>, key: (item: T) => string): T[] {
  const list = [...items];
  if (list.length < 2) return list;
  const keys = list.map((item) => key(item));
  if (list.length > 32) {
    const order = keys.map((_, at) => at).sort((a, b) => compareOrdinal(keys[a]!, keys[b]!));
    return order.map((at) => list[at]!);
  }
  // For a table's columns, an insertion sort is several times faster than calling back from the built-in one.
  for (let next = 1; next < list.length; next++) {
    const item = list[next]!;
    const own = keys[next]!;
    let at = next;
    for (; at > 0 && keys[at - 1]! > own; at--) {
      list[at] = list[at - 1]!;
      keys[at] = keys[at - 1]!;
    }
    list[at] = item;
    keys[at] = own;
  }
  return list;
}

/** In place. The built-in sort sets up a kilobyte of state, even for two items. */
export function sortFew<T>(list: T[], compare: (a: T, b: T) => number): void {
  if (list.length > 2) list.sort(compare);
  else if (list.length === 2 && compare(list[0]!, list[1]!) > 0) list.reverse();
}

export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const name = key(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return groups;
}

export function mapValues<T>(
  record: Record<string, T> | undefined,
  change: (value: T, key: string) => T,
): Record<string, T> | undefined {
  return record && Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** For short lists. */
export function hasRepeats<T>(items: readonly T[]): boolean {
  return items.some((item, at) => items.indexOf(item) < at);
}

export function isDefined<T>(value: T | undefined): value is T {
  return value !== undefined;
}

/** Drops the entries that a condition such as `flag && value` switched off. */
export function compact<T>(items: readonly (T | false | undefined)[]): T[] {
  if (!items.includes(undefined) && !items.includes(false)) return items.slice() as T[];
  // filter leaves room for 16 items in each result, and a large model keeps a great many of them.
  let length = 0;
  for (let at = 0; at < items.length; at++) if (items[at] !== false && items[at] !== undefined) length++;
  const kept = new Array<T>(length);
  for (let at = 0, next = 0; next < length; at++) {
    const item = items[at];
    if (item !== false && item !== undefined) kept[next++] = item;
  }
  return kept;
}
