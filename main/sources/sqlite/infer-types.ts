// SQLite enforces no column type, so the rows have a say in it.
import type { Report } from '#shared/diagnostics';
import { messageOf } from '#shared/errors';
import { declaredKind } from '#shared/providers/sqlite/declared-types';
import { typeOfKind } from '#shared/providers/sqlite/type-map';
import { keyOf } from '#shared/schema/object-key';
import type { Column, Table, ValueKind } from '#shared/schema/schema';
import { isFatal, type Database } from './connect';
import { haveRows, Sampler } from './sampler';
import { kindByExtremes, widerKinds, type Sample } from './value-kinds';

export class TypeInference {
  /** The kind of every sampled column that holds anything but NULL. */
  private readonly found = new Map<Column, ValueKind>();
  private readonly hasRows = new Map<string, boolean>();

  constructor(
    private readonly database: Database,
    private readonly report: Report,
  ) {}

  /** Finds the empty ones in one query. Where that fails, `inspect` finds out which table is at fault. */
  lookAhead(tables: readonly string[]): void {
    if (tables.length === 0) return;
    reasonItFails(() => haveRows(this.database, tables).forEach((has, at) => this.hasRows.set(tables[at]!, has)));
  }

  /** Fails if the table cannot be read at all. */
  inspect(table: Table): void {
    if (table.kind === 'table') markUnreadableColumns(this.database, table);
    const hasRows = this.hasRows.get(table.name);
    if (hasRows === false) return;
    const sampler = new Sampler(this.database, table);
    const readable = table.columns.filter((column) => column.unreadable === undefined);
    const sampled = readable.filter(({ storeType }) => !/^(BLOB|REAL)$/i.test(storeType));
    // Trying for one row of a view can cost as much as sampling it, so that is left for views that need no sample.
    const mayHaveRows =
      table.kind === 'view'
        ? sampled.length > 0 || sampler.hasRows(readable.map(({ name }) => name))
        : (hasRows ?? sampler.hasRows([]));
    if (!mayHaveRows) return;
    sampler.sample(sampled.map(({ name }) => name)).forEach((sample, at) => {
      if (sample) this.note(sampled[at]!, this.kindOf(sampler, table, sampled[at]!, sample));
    });
    for (const column of readable) {
      if (column.nullable && table.primaryKey?.columns.includes(column.name) && sampler.hasNull(column.name))
        column.holdsNull = true;
    }
  }

  /** Notes what the model needs in order to judge one pair of a foreign key's columns. */
  compareEnds(table: Table, column: Column, principalTable: Table, principal: Column): void {
    if (principal.nullable && !principalTable.primaryKey?.columns.includes(principal.name) && !principal.unreadable) {
      principal.holdsNull ??= new Sampler(this.database, principalTable).hasNull(principal.name);
    }
    const kindOf = (end: Column): ValueKind | undefined => this.found.get(end) ?? declaredKind(end.storeType);
    const wanted = kindOf(principal);
    if (kindOf(column) === wanted) return;
    if (
      wanted &&
      this.found.get(column) === 'text' &&
      new Sampler(this.database, table).allReadAs(column.name, wanted)
    ) {
      this.found.set(column, wanted);
    }
    for (const end of [column, principal]) end.holds = this.found.get(end);
  }

  /** Only what the declared type does not say goes into the schema, so that it does not change with every new row. */
  private note(column: Column, kind: ValueKind): void {
    this.found.set(column, kind);
    if (kind !== declaredKind(column.storeType)) column.holds = kind;
  }

  private kindOf(sampler: Sampler, table: Table, column: Column, sample: Sample): ValueKind {
    const suggested = kindByExtremes(column.storeType, sample);
    let kind = suggested;
    if (sample.storage === 'integer' && sample.hasFractions) {
      kind = kindByExtremes(column.storeType, { ...sample, storage: 'real' });
    } else if (sample.storage === 'text' && suggested !== 'text') {
      kind = [suggested, ...widerKinds(suggested)].find((each) => sampler.allReadAs(column.name, each)) ?? 'text';
    }
    if (kind !== suggested) {
      this.report({
        code: 'mixed-values',
        table: keyOf(table),
        column: column.name,
        message: `It is mapped as ${typeOfKind(kind).name}, because only some of its values can be read as ${typeOfKind(suggested).name}.`,
        remedy: 'If the narrower type is meant, correct the other values.',
      });
    }
    return kind;
  }
}

/** A virtual generated column may call a function that only the application defines. */
function markUnreadableColumns(database: Database, table: Table): void {
  for (const column of table.columns.filter(({ computed }) => computed?.stored === false)) {
    column.unreadable = reasonItFails(() => new Sampler(database, table).hasRows([column.name]));
  }
}

export function reasonItFails(work: () => void): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (isFatal(error)) throw error;
    return messageOf(error).replace(/^Failed to [\w ]+: /, '');
  }
}
