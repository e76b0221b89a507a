// The parts that a column plays in foreign keys, on which several engines' mappings depend.
import { groupBy } from '../collections';
import { keyOf } from '../schema/object-key';
import type { Column, ForeignKey, Table } from '../schema/schema';

export type ColumnTest = (column: Column, table: Table) => boolean;

export const isForeignKey: ColumnTest = ({ name }, { foreignKeys }) =>
  foreignKeys.some(({ columns }) => columns.includes(name));

/** Tells whether a foreign key of one of these tables refers to a column. */
export function referencedBy(tables: readonly Table[]): ColumnTest {
  let targets: Map<string, ForeignKey[]> | undefined;
  return ({ name }, table) => {
    targets ??= groupBy(
      tables.flatMap(({ foreignKeys }) => foreignKeys),
      ({ references }) => keyOf(references),
    );
    return targets.get(keyOf(table))?.some(({ references }) => references.columns.includes(name)) ?? false;
  };
}
