import { hasRepeats, sameItems, sortedBy } from '../collections';
import { call, isBlank } from '../csharp/calls';
import { stringLiteral } from '../csharp/text';
import { isOmission, type Omission } from '../providers/provider';
import type { Index } from '../schema/schema';
import { coversAllValues } from '../schema/unique-sets';
import { propertiesFor, type Build, type EntityDraft, type IndexDraft } from './draft';
import { lacksExcluded } from './overrides/columns';

/** Unique constraints become unique indexes, as in `dotnet ef`. */
export function draftIndexes(build: Build, entity: EntityDraft): IndexDraft[] {
  const { uniqueConstraints } = entity.table;
  const indexes = build.mapper.indexesOf?.(entity.table) ?? entity.table.indexes;
  const constraints = uniqueConstraints.map(({ name, columns, traits }): Index => {
    const named = name !== undefined && build.mapper.namesConstraints !== false;
    return { name: named ? name : '', columns, unique: true, traits };
  });
  const drafts: IndexDraft[] = [];
  for (const index of constraints.concat(indexes)) {
    if (lacksExcluded(build, entity, index.columns)) continue;
    const draft = draftIndex(build, entity, index);
    if (isOmission(draft)) {
      if (draft.warning) build.report({ code: 'unmapped-index', table: entity.key, ...draft.warning });
    } else if (!drafts.some((other) => other.name === draft.name && sameItems(other.properties, draft.properties))) {
      drafts.push(draft);
    }
  }
  // The copy has no spare room.
  return build.settings.constraintNames ? drafts.slice() : withoutNames(drafts);
}

/** EF tells unnamed indexes apart by their columns alone, so of several the strictest stays, whatever it was called. */
function withoutNames(drafts: readonly IndexDraft[]): IndexDraft[] {
  const ranked = sortedBy(drafts, ({ unique, coversAllRows, descending, calls }) =>
    JSON.stringify([Number(!unique), Number(!coversAllRows), descending, calls]),
  );
  return ranked
    .filter((draft) => ranked.find((other) => sameItems(other.properties, draft.properties)) === draft)
    .map((draft) => ({ ...draft, name: undefined }));
}

export function lostIndex(
  name: string | undefined,
  columns: readonly string[],
  cause: string,
): NonNullable<Omission['warning']> {
  return {
    message: `The index ${name || `on ${columns.join(', ')}`} is left out of the model, because ${cause}.`,
    remedy: 'The database still uses it; only migrations need to be told of it.',
  };
}

function draftIndex({ mapper }: Build, entity: EntityDraft, index: Index): IndexDraft | Omission {
  const leftOut = (cause: string): Omission => ({
    omitted: true,
    warning: lostIndex(index.name, index.columns, cause),
  });
  const filter = index.filter === undefined ? [] : [call('HasFilter', stringLiteral(index.filter))];
  const calls = mapper.index?.(index, entity.table) ?? filter;
  if (isOmission(calls)) return calls;
  if (index.expression !== undefined) return leftOut('EF has no indexes on expressions');
  if (index.columns.length === 0) return leftOut('it has no key columns');
  if (hasRepeats(index.columns)) return leftOut('it lists a column twice');
  const properties = propertiesFor(entity, index.columns);
  if (properties.length < index.columns.length) return leftOut('one of its columns is not mapped');
  if (index.unique && properties.some(({ mapping }) => mapping.incomparable)) {
    return leftOut('EF cannot compare the values of one of its columns');
  }
  return {
    name: isBlank(index.name) ? undefined : index.name,
    properties,
    unique: index.unique,
    coversAllRows: coversAllValues(index),
    descending: index.descending?.includes(true) ? index.descending : undefined,
    calls,
  };
}
