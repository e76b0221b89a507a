// The SQL that reads the catalog.
import type { ColumnsRow, CommentRow, ConstraintRow, IndexRow, TableRow } from './rows';

/** A query by its parts. JSON would make a string of an oid, so those are cast. */
export interface Listing<Row> {
  fields: Record<keyof Row, string>;
  from: string;
}

/** Its oid, which is fixed. */
const defaultCollation = 100;

export const userSchema = `n.nspname !~ '^pg_' AND n.nspname <> 'information_schema'`;

/** The tables and views of users: not those that belong to an extension, nor EF's own. */
export const relations = `
  SELECT c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'f', 'v', 'm') AND ${userSchema} AND c.relname <> '__EFMigrationsHistory'
    AND c.oid NOT IN (SELECT objid FROM pg_depend
      WHERE refclassid = 'pg_extension'::regclass AND classid = 'pg_class'::regclass AND deptype IN ('e', 'x'))`;

export const database = `
  SELECT datname AS name, current_user AS user, current_setting('server_version_num')::int / 10000 AS version,
    nullif(datcollate, coalesce((SELECT datcollate FROM pg_database WHERE datname = 'template1'), datcollate)) AS collation
  FROM pg_database WHERE datname = current_database()`;

export const tables: Listing<TableRow> = {
  fields: {
    id: 'c.oid::int8',
    schema: 'n.nspname',
    name: 'c.relname',
    kind: 'c.relkind',
    storage: 'c.reloptions',
    partitionKey: "CASE WHEN c.relkind = 'p' THEN pg_get_partkeydef(c.oid) END",
    parentSchema: 'pn.nspname',
    parentName: 'p.relname',
    mayUseSchema: "has_schema_privilege(n.oid, 'USAGE')",
    // The first test spares the server a look-up for each table of the user's own.
    maySelect: `CASE WHEN c.relacl IS NULL AND pg_has_role(c.relowner, 'USAGE') THEN true
      WHEN has_table_privilege(c.oid, 'SELECT') THEN true ELSE (
        SELECT coalesce(bool_and(has_column_privilege(c.oid, attnum, 'SELECT')), true)
        FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped) END`,
    hidesRows: 'c.relrowsecurity AND row_security_active(c.oid)',
  },
  from: `FROM pg_class c
    JOIN pg_namespace n ON n.oid = c.relnamespace
    LEFT JOIN pg_inherits i ON i.inhrelid = c.oid AND c.relispartition
    LEFT JOIN pg_class p ON p.oid = i.inhparent
    LEFT JOIN pg_namespace pn ON pn.oid = p.relnamespace
    WHERE c.oid IN (${relations})`,
};

/** Given a table, pg_get_expr opens it, which takes fifty times as long. It needs one only to name a column. */
const expression = (tree: string, table: string): string =>
  `pg_get_expr(${tree}, CASE WHEN ${tree}::text LIKE '%{VAR %' THEN ${table} ELSE 0 END)`;

/** A row for each table: the driver takes longer over a value than the server does to put it into an array. */
export function columns(version: number): string {
  const compression = version >= 14 ? 'attcompression' : "''";
  return `
    SELECT r.oid AS table, list.* FROM (${relations}) AS r, LATERAL (
      SELECT json_agg(attnum) AS numbers, json_agg(attname) AS names, json_agg(atttypid::int8) AS types,
        json_agg(atttypmod) AS modifiers, json_agg(attnotnull) AS "notNull",
        json_agg(json_build_array(attnum, attndims, attgenerated, attidentity, ${compression}::text,
          (SELECT collname FROM pg_collation WHERE oid = attcollation AND attcollation NOT IN (0, ${defaultCollation})),
          (SELECT ${expression('adbin', 'adrelid')} FROM pg_attrdef WHERE adrelid = attrelid AND adnum = attnum)))
        FILTER (WHERE atthasdef OR attndims > 0 OR attidentity <> '' OR ${compression} <> ''
          OR attcollation NOT IN (0, ${defaultCollation})) AS details
      FROM pg_attribute WHERE attrelid = r.oid AND attnum > 0 AND NOT attisdropped HAVING count(*) > 0) AS list`;
}

export const comments: Listing<CommentRow> = {
  fields: { table: 'objoid::int8', number: 'objsubid', text: 'description' },
  from: `FROM pg_description WHERE classoid = 'pg_class'::regclass AND objoid IN (${relations})`,
};

/** Follows each type and modifier that `used` selects through its domains, and one array, to the type underneath. */
export const typesOf = (used: string): string => `
  WITH RECURSIVE step (type, modifier, depth, current, current_modifier, dimensions, declared, not_null) AS (
    SELECT type, modifier, 0, type, modifier, NULL::int, 0, false FROM (${used}) AS used (type, modifier)
    UNION ALL
    SELECT s.type, s.modifier, s.depth + 1, CASE WHEN t.typtype = 'd' THEN t.typbasetype ELSE t.typelem END,
      greatest(s.current_modifier, t.typtypmod), CASE WHEN t.typtype = 'd' THEN s.dimensions ELSE s.declared END,
      greatest(s.declared, t.typndims), s.not_null OR (t.typnotnull AND s.dimensions IS NULL)
    FROM step s JOIN pg_type t ON t.oid = s.current
    WHERE t.typtype = 'd' OR (t.typinput = 'pg_catalog.array_in'::regproc AND s.dimensions IS NULL))
  SELECT DISTINCT ON (s.type, s.modifier) s.type, s.modifier, n.nspname AS schema, t.typname AS name, t.typtype AS kind,
    format_type(s.type, s.modifier) AS "storeType", format_type(t.oid, s.current_modifier) AS text, s.dimensions,
    s.not_null AS "notNull"
  FROM step s JOIN pg_type t ON t.oid = s.current JOIN pg_namespace n ON n.oid = t.typnamespace
  ORDER BY s.type, s.modifier, s.depth DESC`;

/** The columns are at hand, so the server need not go through them again. */
export function types(rows: readonly ColumnsRow[]): string {
  const used = new Map<number, Set<number>>();
  for (const row of rows) {
    row.types.forEach((type, at) => (used.get(type) ?? used.set(type, new Set()).get(type)!).add(row.modifiers[at]!));
  }
  const pairs = [...used].flatMap(([type, modifiers]) => Array.from(modifiers, (modifier) => [type, modifier]));
  const list = (at: number): string => `'{${pairs.map((pair) => Number(pair[at])).join()}}'`;
  return typesOf(
    `SELECT * FROM unnest(${list(0)}::oid[], ${list(1)}::int[]) UNION SELECT rngsubtype, -1 FROM pg_range`,
  );
}

export const constraints: Listing<ConstraintRow> = {
  fields: {
    table: 'k.conrelid::int8',
    name: 'k.conname',
    kind: 'k.contype',
    columns: 'k.conkey',
    onDelete: 'k.confdeltype',
    principal: 'k.confrelid::int8',
    principalColumns: 'k.confkey',
    check: 'pg_get_expr(k.conbin, k.conrelid)',
    outside: `CASE WHEN k.contype = 'f' AND k.confrelid NOT IN (${relations}) THEN (
      SELECT json_build_object('schema', n.nspname, 'name', p.relname, 'columns', ARRAY(
        SELECT attname FROM pg_attribute WHERE attrelid = p.oid AND attnum = ANY (k.confkey)
        ORDER BY array_position(k.confkey, attnum)))
      FROM pg_class p JOIN pg_namespace n ON n.oid = p.relnamespace WHERE p.oid = k.confrelid) END`,
  },
  // A foreign key to a partitioned table has a hidden copy for each partition.
  from: `FROM pg_constraint k WHERE k.contype IN ('p', 'u', 'f', 'c') AND k.conrelid IN (${relations})
    AND (k.conparentid = 0 OR k.confrelid = (SELECT confrelid FROM pg_constraint WHERE oid = k.conparentid))`,
};

export const indexes = (version: number): Listing<IndexRow> => ({
  fields: {
    table: 'i.indrelid::int8',
    name: 'c.relname',
    unique: 'i.indisunique',
    method: 'm.amname',
    keyCount: 'i.indnkeyatts',
    columns: 'i.indkey::int2[]',
    options: 'i.indoption::int2[]',
    operators: `CASE WHEN i.indclass::oid[] && ARRAY(SELECT oid FROM pg_opclass WHERE NOT opcdefault) THEN ARRAY(
      SELECT (SELECT opcname::text FROM pg_opclass WHERE oid = id AND NOT opcdefault)
      FROM unnest(i.indclass) WITH ORDINALITY AS part (id, at) ORDER BY at) END`,
    collations: `CASE WHEN NOT i.indcollation::oid[] <@ '{0, ${defaultCollation}}' THEN ARRAY(
      SELECT (SELECT nullif(collname::text, 'default') FROM pg_collation WHERE oid = id)
      FROM unnest(i.indcollation) WITH ORDINALITY AS part (id, at) ORDER BY at) END`,
    expression: `CASE WHEN i.indexprs IS NOT NULL THEN (
      SELECT string_agg(pg_get_indexdef(i.indexrelid, at, false), ', ' ORDER BY at)
      FROM generate_series(1, i.indnkeyatts) AS at) END`,
    filter: 'pg_get_expr(i.indpred, i.indrelid)',
    storage: 'c.reloptions',
    nullsNotDistinct: version >= 15 ? 'i.indnullsnotdistinct' : 'false',
  },
  from: `FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid JOIN pg_am m ON m.oid = c.relam
    WHERE i.indrelid IN (${relations})
      AND i.indexrelid NOT IN (SELECT conindid FROM pg_constraint WHERE contype IN ('p', 'u'))`,
});

export const triggers = `SELECT tgrelid AS table, tgname AS name FROM pg_trigger WHERE NOT tgisinternal`;

export const sequences = `
  SELECT n.nspname AS schema, c.relname AS name, format_type(s.seqtypid, NULL) AS "storeType", s.seqstart AS start,
    s.seqincrement AS increment, s.seqmin AS min, s.seqmax AS max, s.seqcache AS cache, s.seqcycle AS cycles,
    d.refobjid AS table, d.refobjsubid AS column
  FROM pg_sequence s JOIN pg_class c ON c.oid = s.seqrelid JOIN pg_namespace n ON n.oid = c.relnamespace
  LEFT JOIN pg_depend d ON d.objid = c.oid AND d.classid = 'pg_class'::regclass AND d.deptype IN ('a', 'i')
  WHERE ${userSchema}`;

export const enums = `
  SELECT n.nspname AS schema, t.typname AS name,
    ARRAY(SELECT enumlabel::text FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder) AS labels
  FROM pg_type t JOIN pg_namespace n ON n.oid = t.typnamespace WHERE t.typtype = 'e' AND ${userSchema}`;

export const ranges = `
  SELECT n.nspname AS schema, t.typname AS name, r.rngsubtype AS subtype
  FROM pg_range r JOIN pg_type t ON t.oid = r.rngtypid JOIN pg_namespace n ON n.oid = t.typnamespace WHERE ${userSchema}`;

export const extensions = `
  SELECT n.nspname AS schema, e.extname AS name
  FROM pg_extension e JOIN pg_namespace n ON n.oid = e.extnamespace WHERE e.extname <> 'plpgsql'`;

export function collations(version: number): string {
  const locale = version >= 17 ? 'c.colllocale' : version >= 15 ? 'c.colliculocale' : 'NULL';
  return `
    SELECT n.nspname AS schema, c.collname AS name, c.collprovider AS provider, c.collisdeterministic AS deterministic,
      coalesce(c.collcollate::text, ${locale}, '') AS collate, coalesce(c.collctype::text, ${locale}, '') AS ctype
    FROM pg_collation c JOIN pg_namespace n ON n.oid = c.collnamespace WHERE ${userSchema}`;
}
