// What the catalog queries return. A NULL has become a missing property.

export interface DatabaseRow {
  name: string;
  user: string;
  version: number;
  collation?: string;
}

export interface TableRow {
  id: number;
  schema: string;
  name: string;
  kind: 'r' | 'p' | 'f' | 'v' | 'm';
  storage?: string[];
  partitionKey?: string;
  parentSchema?: string;
  parentName?: string;
  mayUseSchema: boolean;
  maySelect: boolean;
  /** Row security applies to this user. */
  hidesRows: boolean;
}

/** The columns of one table. All the lists but `details` have the same order. */
export interface ColumnsRow {
  table: number;
  numbers: number[];
  names: string[];
  types: number[];
  modifiers: number[];
  notNull: boolean[];
  details?: ColumnDetails[];
}

/** Only for a column that has any. */
export type ColumnDetails = [
  number: number,
  dimensions: number,
  generated: '' | 's' | 'v',
  identity: '' | 'a' | 'd',
  compression: string,
  collation: string | null,
  expression: string | null,
];

/** The number is that of a column, or 0 for the table itself. */
export interface CommentRow {
  table: number;
  number: number;
  text: string;
}

export interface TypeRow {
  type: number;
  modifier: number;
  schema: string;
  name: string;
  kind: string;
  /** As declared; `text` and the names are those of the type underneath. */
  storeType: string;
  text: string;
  dimensions?: number;
  notNull: boolean;
}

export interface ConstraintRow {
  table: number;
  name: string;
  kind: 'p' | 'u' | 'f' | 'c';
  columns?: number[];
  principal: number;
  principalColumns?: number[];
  /** What a foreign key refers to, if that table is not read. */
  outside?: { schema: string; name: string; columns: string[] };
  onDelete: 'a' | 'r' | 'c' | 'n' | 'd';
  check: string;
}

export interface IndexRow {
  table: number;
  name: string;
  unique: boolean;
  method: string;
  keyCount: number;
  /** 0 stands for an expression. */
  columns: number[];
  options: number[];
  /** Missing when all are the default. */
  operators?: (string | null)[];
  collations?: (string | null)[];
  expression?: string;
  filter?: string;
  nullsNotDistinct: boolean;
  storage?: string[];
}

export interface SequenceRow {
  schema: string;
  name: string;
  storeType: 'smallint' | 'integer' | 'bigint';
  start: string;
  increment: string;
  min: string;
  max: string;
  cache: string;
  cycles: boolean;
  /** The column that owns it, if one does. */
  table?: number;
  column?: number;
}

/** All that it takes to describe the columns. */
export interface Outline {
  database: DatabaseRow;
  tables: TableRow[];
  columns: ColumnsRow[];
  comments: CommentRow[];
  types: TypeRow[];
  sequences: SequenceRow[];
}

export interface Rest {
  constraints: ConstraintRow[];
  triggers: { table: number; name: string }[];
  enums: { schema: string; name: string; labels: string[] }[];
  ranges: { schema: string; name: string; subtype: number }[];
  extensions: { schema: string; name: string }[];
  collations: {
    schema: string;
    name: string;
    provider: 'c' | 'i' | 'b' | 'd';
    collate: string;
    ctype: string;
    deterministic: boolean;
  }[];
}

export type Catalog = Outline & Rest;
