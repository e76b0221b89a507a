import type { StatementSyncInstance } from '@photostructure/sqlite';
import { messageOf } from '#shared/errors';
import type { Table, ValueKind } from '#shared/schema/schema';
import { prepareForArrays, type Database } from './connect';
import { valueReadsAs, type Sample, type Value } from './value-kinds';

/** As many as `dotnet ef` looks at, so that both draw the same conclusions. */
const sampledRows = 65_537;
/** A query may have 2,000 result columns, and each sampled column takes four. */
const columnsPerQuery = 400;

const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Whether each of these tables has a row. Fails if one of them cannot be read. */
export function haveRows(database: Database, tables: readonly string[]): boolean[] {
  const tests = tables.map((name) => `EXISTS (SELECT 1 FROM ${quote(name)} NOT INDEXED)`);
  return (prepareForArrays(database, `SELECT ${tests.join(', ')}`).get() as number[]).map(Boolean);
}

/** Looks at the rows of one table or view. */
export class Sampler {
  private readonly name: string;
  private readonly source: string;

  constructor(
    private readonly database: Database,
    { name, kind }: Table,
  ) {
    // An index that covers the query would hand over other rows first than the table does.
    this.source = kind === 'table' ? `${quote(name)} NOT INDEXED` : quote(name);
    this.name = quote(name);
  }

  /** Fails if one of the columns cannot be selected. */
  hasRows(columns: readonly string[]): boolean {
    const list = columns.map((name) => `typeof(${quote(name)})`).join(', ') || '1';
    return this.prepare(`SELECT ${list} FROM ${this.source} LIMIT 1`).get() !== undefined;
  }

  firstRows(columns: readonly string[], limit: number): unknown[][] {
    return this.prepare(`SELECT ${columns.map(quote).join(', ')} FROM ${this.source} LIMIT ?`).all(
      limit,
    ) as unknown[][];
  }

  hasNull(column: string): boolean {
    return this.prepare(`SELECT 1 FROM ${this.name} WHERE ${quote(column)} IS NULL LIMIT 1`).get() !== undefined;
  }

  /** Nothing for a column that holds only NULL. */
  sample(columns: readonly string[]): (Sample | undefined)[] {
    const samples: (Sample | undefined)[] = [];
    for (let start = 0; start < columns.length; start += columnsPerQuery) {
      const chunk = columns.slice(start, start + columnsPerQuery);
      try {
        samples.push(...this.extremes(chunk, ''));
      } catch (error) {
        // A collation that only the application defines keeps us from comparing values, but nobody from reading them.
        if (!messageOf(error).includes('no such collation')) throw error;
        samples.push(...this.extremes(chunk, ' COLLATE BINARY'));
      }
    }
    return samples;
  }

  allReadAs(column: string, kind: ValueKind): boolean {
    const rows = `SELECT ${quote(column)} COLLATE BINARY AS value FROM ${this.source} LIMIT ${sampledRows}`;
    const values = this.prepare(`SELECT DISTINCT value FROM (${rows}) WHERE value IS NOT NULL`).all() as [Value][];
    return values.every(([value]) => valueReadsAs(kind, value));
  }

  private extremes(columns: readonly string[], collate: string): (Sample | undefined)[] {
    // Long text and blobs tell nothing more than their start does, and can be huge.
    const brief = (value: string): string =>
      `iif(typeof(${value}) IN ('text', 'blob'), substr(${value}, 1, 80), ${value})`;
    const facts = columns.map((_, at) => {
      const [name, min, max] = [`c${at}`, `min(c${at})`, `max(c${at})`];
      return `typeof(${max}), ${brief(min)}, ${brief(max)}, max(typeof(${name}) = 'real' AND ${name} <> round(${name}))`;
    });
    const list = columns.map((name, at) => `${quote(name)}${collate} AS c${at}`).join(', ');
    const rows = `SELECT ${list} FROM ${this.source} LIMIT ${sampledRows}`;
    const row = this.prepare(`SELECT ${facts.join(', ')} FROM (${rows})`).get() as Value[];
    return columns.map((_, at) => {
      const [storage, min, max, fractions] = row.slice(at * 4, at * 4 + 4) as [
        Sample['storage'] | 'null',
        Value,
        Value,
        Value,
      ];
      return storage === 'null' ? undefined : { storage, min, max, hasFractions: fractions === 1n };
    });
  }

  private prepare(sql: string): StatementSyncInstance {
    const statement = prepareForArrays(this.database, sql);
    statement.setReadBigInts(true);
    return statement;
  }
}
