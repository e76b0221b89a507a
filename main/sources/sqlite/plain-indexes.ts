// Most indexes are a bare list of columns, which their statement gives faster than the pragmas do. The driver's SQLite
// has 64 buckets for all names, so each pragma also gets slower as the schema grows.
import type { Column, Index } from '#shared/schema/schema';
import { columnNamed, type IndexStatement } from './catalog';

const name = String.raw`(?:[a-z_]\w*|"\w+"|\[\w+\])`;
const plainIndex = new RegExp(
  String.raw`^CREATE (UNIQUE )?INDEX ${name}\s+ON\s+${name}\s*\(\s*(${name}(?:\s*,\s*${name})*)\s*\)$`,
  'i',
);
/** Values, even where a column has the name. */
const constant = /\b(null|current_\w+)\b/i;

/** Nothing unless every one of a table's indexes is plain. */
export function plainIndexes(statements: readonly IndexStatement[], columns: readonly Column[]): Index[] | undefined {
  const indexes = statements.map((statement): Index | undefined => {
    const match = plainIndex.exec(statement[2]);
    if (!match || constant.test(match[2]!)) return undefined;
    const names = match[2]!.match(/\w+/g)!.map((word) => columnNamed(columns, word)?.name);
    return names.includes(undefined)
      ? undefined
      : { name: statement[0], columns: names as string[], unique: match[1] !== undefined };
  });
  return indexes.includes(undefined) ? undefined : (indexes as Index[]);
}
