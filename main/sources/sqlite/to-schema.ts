import { setImmediate } from 'node:timers/promises';
import type { Diagnostic } from '#shared/diagnostics';
import { selectObjects } from '#shared/project/selection';
import { keyOf } from '#shared/schema/object-key';
import type { Schema, Table } from '#shared/schema/schema';
import type { SourceRequest } from '../source';
import { Catalog, columnNamed, foldCase } from './catalog';
import type { Database } from './connect';
import { reasonItFails, TypeInference } from './infer-types';
import { emptyTable, readTable } from './to-table';

const pauseEveryMs = 50;
const tablesAtOnce = 50;

export async function readSchema(database: Database, name: string, request: SourceRequest): Promise<Schema> {
  const catalog = new Catalog(database);
  const objects = selectObjects(catalog.objects, request.only ?? {});
  const warnings: Diagnostic[] = [];
  const inference = new TypeInference(database, (warning) => warnings.push(warning));
  const tables: Table[] = [];
  let lastPause = performance.now();
  for (const object of objects) {
    // The driver blocks, so progress and cancel get their turn between tables.
    if (performance.now() - lastPause > pauseEveryMs) {
      request.onProgress({ step: 'Reading tables', done: tables.length, total: objects.length });
      await setImmediate();
      lastPause = performance.now();
    }
    request.signal.throwIfAborted();
    if (tables.length % tablesAtOnce === 0) {
      const next = objects.slice(tables.length, tables.length + tablesAtOnce);
      inference.lookAhead(next.filter(({ type }) => type === 'table').map((each) => each.name));
    }
    let table = emptyTable(object);
    const unreadable = reasonItFails(() => inference.inspect((table = readTable(catalog, object))));
    tables.push(unreadable === undefined ? table : { ...table, unreadable });
  }
  resolveForeignKeys(tables, inference);
  return {
    provider: 'sqlite',
    database: name,
    tables,
    sequences: [],
    enums: [],
    creationOrder: tables.map(keyOf),
    warnings,
  };
}

/** Gives each foreign key's target its real spelling and its columns. */
function resolveForeignKeys(tables: readonly Table[], inference: TypeInference): void {
  const byName = new Map(tables.map((table) => [foldCase(table.name), table]));
  for (const table of tables) {
    for (const { columns, references } of table.foreignKeys) {
      const principal = byName.get(foldCase(references.name));
      if (!principal) continue;
      const named = references.columns.length > 0 ? references.columns : (principal.primaryKey?.columns ?? []);
      references.name = principal.name;
      references.columns = named.map((name) => columnNamed(principal.columns, name)?.name ?? name);
      if (table.unreadable !== undefined || principal.unreadable !== undefined) continue;
      columns.forEach((name, at) => {
        const column = columnNamed(table.columns, name);
        const referenced = columnNamed(principal.columns, references.columns[at]);
        if (column && referenced) inference.compareEnds(table, column, principal, referenced);
      });
    }
  }
}
