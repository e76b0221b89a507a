// EF makes a column required when a foreign key refers to it, which is safe only while no row has NULL there.
import { keyOf } from '#shared/schema/object-key';
import type { Column, ForeignKey, Schema } from '#shared/schema/schema';
import type { Query } from './connect';
import { quote, quoteObject } from './quoting';
import type { TableRow } from './rows';

/** Sets `holdsNull` on the nullable ones among them, in one query that their unique indexes can answer. `rows` are in the order of the tables. */
export async function markNullKeys(query: Query, { tables }: Schema, rows: readonly TableRow[]): Promise<void> {
  const isVisible = ({ mayUseSchema, maySelect, hidesRows }: TableRow): boolean =>
    mayUseSchema && maySelect && !hidesRows;
  const visible = new Map(tables.filter((_, at) => isVisible(rows[at]!)).map((table) => [keyOf(table), table]));
  const checks = new Map<Column, string>();
  const check = ({ references }: ForeignKey): void => {
    const principal = visible.get(keyOf(references));
    for (const name of references.columns) {
      const column = principal?.columns.find((each) => each.name === name);
      if (column?.nullable)
        checks.set(column, `EXISTS (SELECT FROM ${quoteObject(references)} WHERE ${quote(name)} IS NULL)`);
    }
  };
  for (const { foreignKeys } of tables) foreignKeys.forEach(check);
  if (checks.size === 0) return;
  const [answer] = await query<{ found: boolean[] }>(`SELECT ARRAY[${[...checks.values()].join(', ')}] AS found`);
  [...checks.keys()].forEach((column, at) => (column.holdsNull = answer!.found[at]));
}
