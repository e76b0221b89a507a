// The Schema leaves out what is false or empty, where a catalog has 0.

export function flag(value: boolean | number | undefined): true | undefined {
  return value ? true : undefined;
}

export function traitsOf<T extends object>(traits: T): T | undefined {
  let given: Partial<T> | undefined;
  for (const name in traits) {
    if (traits[name] === undefined) continue;
    given ??= {};
    given[name] = traits[name];
  }
  return given as T | undefined;
}
