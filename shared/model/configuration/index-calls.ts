import { compact } from '../../collections';
import { call, type Call } from '../../csharp/calls';
import { stringLiteral } from '../../csharp/text';
import type { Build, EntityDraft, IndexDraft } from '../draft';
import { NameScope } from '../naming/name-scope';

/** In the order of the indexes. An unnamed one gets EF's conventional name, with a number where a real index has that already. */
export function indexNames({ settings }: Build, { table, indexes }: EntityDraft): (string | undefined)[] {
  if (!settings.constraintNames) return indexes.map(() => undefined);
  let scope: NameScope | undefined;
  const claim = (name: string): string =>
    (scope ??= new NameScope({}, compact(indexes.map((index) => index.name)))).claim(name);
  const conventional = ({ properties }: IndexDraft): string =>
    ['IX', table.name, ...properties.map(({ column }) => column.name)].join('_');
  return indexes.map((index) => index.name ?? claim(conventional(index)));
}

export function indexCalls({ unique, descending, calls }: IndexDraft): Call[] {
  if (!unique && !descending) return calls;
  return compact([
    unique && call('IsUnique'),
    descending && call('IsDescending', ...(descending.includes(false) ? descending.map(String) : [])),
    ...calls,
  ]);
}

export function indexHead(properties: string, name: string | undefined): string {
  return `.HasIndex(${properties}${name === undefined ? '' : `, ${stringLiteral(name)}`})`;
}
