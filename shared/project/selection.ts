import { foldName } from '../fold-name';
import { keyOf, splitKey, type KeyPart, type ObjectName } from '../schema/object-key';
import { closestWord } from '../wording';
import type { Project } from './project';

export type Selection = Pick<Project, 'include' | 'exclude'>;

/**
 * The objects that a pattern names. Letter case is ignored unless the pattern is an object's exact key, so that of two
 * tables that differ only in case each can be named. A pattern without a schema matches in every schema.
 */
function createMatcher<T extends ObjectName>(objects: readonly T[]): (pattern: string) => T[] {
  let byKey: Map<string, T> | undefined;
  return (pattern) => {
    byKey ??= new Map(objects.map((object) => [keyOf(object), object]));
    const exact = byKey.get(pattern);
    if (exact) return [exact];
    const parts = splitKey(pattern);
    return objects.filter((object) => matchesParts(parts, object));
  };
}

function matchesParts(parts: readonly KeyPart[], { schema, name }: ObjectName): boolean {
  if (parts.length === 1) return matchesPart(parts[0]!, name);
  return parts.length === 2 && schema !== undefined && matchesPart(parts[0]!, schema) && matchesPart(parts[1]!, name);
}

export function matchesKey(pattern: string, object: ObjectName): boolean {
  return matchesParts(splitKey(pattern), object);
}

/** For the `tables` of a rule, which covers every table if it has none. */
export function isAmong(patterns: readonly string[] | undefined, object: ObjectName): boolean {
  return patterns?.some((pattern) => matchesKey(pattern, object)) ?? true;
}

/** For a name that has no parts, such as a column's. */
export function matchesName(pattern: string, name: string): boolean {
  return matchesPart({ text: pattern, quoted: false }, name);
}

export function matchesPart({ text, quoted }: KeyPart, name: string): boolean {
  const subject = foldName(name);
  const [first = '', ...rest] = quoted ? [foldName(text)] : foldName(text).split('*');
  const last = rest.pop();
  if (last === undefined) return subject === first;
  if (!subject.startsWith(first)) return false;
  let at = first.length;
  for (const piece of rest) {
    at = subject.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return subject.length - last.length >= at && subject.endsWith(last);
}

export function selectObjects<T extends ObjectName>(objects: readonly T[], { include, exclude = [] }: Selection): T[] {
  const match = createMatcher(objects);
  const included = include && new Set(include.flatMap(match));
  const excluded = new Set(exclude.flatMap(match));
  return objects.filter((object) => (included?.has(object) ?? true) && !excluded.has(object));
}

export function unmatchedPatterns(objects: readonly ObjectName[], patterns: readonly string[]): string[] {
  const match = createMatcher(objects);
  return patterns.filter((pattern) => match(pattern).length === 0);
}

/** Sequences follow only the patterns that name a whole schema, as they follow only `--schema` in `dotnet ef`. */
export function selectSequences<T extends ObjectName>(sequences: readonly T[], { include, exclude }: Selection): T[] {
  const wholeSchemas = (patterns: string[] = []): string[] => patterns.filter((pattern) => pattern.endsWith('.*'));
  const included = wholeSchemas(include);
  return selectObjects(sequences, { include: included.length ? included : undefined, exclude: wholeSchemas(exclude) });
}

/** The schemas that `include` names outright. Beside them, '' stands for the login's own if a pattern names none. */
export function namedSchemas({ include = [] }: Selection): string[] {
  const patterns = include.map(splitKey);
  const schemas = patterns.flatMap((parts) => (parts.length === 2 ? [parts[0]!] : []));
  const named = schemas.filter(({ text, quoted }) => quoted || !text.includes('*')).map(({ text }) => text);
  return [...new Set(named.length > 0 && schemas.length < patterns.length ? [...named, ''] : named)];
}

/** Ticks or unticks objects, keeping every pattern of the user's that can stay. */
export function withSelected(
  objects: readonly ObjectName[],
  selection: Selection,
  keys: readonly string[],
  selected: boolean,
): Selection {
  const match = createMatcher(objects);
  const changed = new Set(keys);
  let { include, exclude = [] } = selection;
  if (selected) {
    exclude = exclude.flatMap((pattern) => {
      const matched = match(pattern).map(keyOf);
      return matched.some((key) => changed.has(key)) ? matched.filter((key) => !changed.has(key)) : [pattern];
    });
  }
  const current = new Set(selectObjects(objects, { include, exclude }).map(keyOf));
  if (selected) include &&= [...include, ...keys.filter((key) => !current.has(key))];
  else exclude = [...exclude, ...keys.filter((key) => current.has(key))];
  return { include, exclude: exclude.length ? [...new Set(exclude)] : undefined };
}

/** For a pattern that matches none of the objects. */
export function spellingAdvice(pattern: string, objects: readonly ObjectName[]): string {
  const guess = closestWord(
    pattern,
    objects.flatMap((object) => [keyOf(object), object.name]),
  );
  return guess === undefined ? 'Check its spelling.' : `Did you mean ${guess}?`;
}
