// Functions and procedures, in three queries.
import { groupBy } from '#shared/collections';
import type { RoutineTraits, ValueTraits } from '#shared/providers/postgres/routines';
import { keyOf } from '#shared/schema/object-key';
import type { Routine, RoutineColumn, RoutineParameter } from '#shared/schema/routine';
import { markOverloads } from '#shared/schema/routine-key';
import { rowsOf } from './catalog';
import type { Query } from './connect';
import { typesOf, userSchema } from './queries';
import type { TypeRow } from './rows';
import { toBaseType } from './to-column';

interface TypedRow {
  name: string;
  type: number;
  storeType: string;
}

interface ArgumentRow extends TypedRow {
  /** In, out, both, variadic, or a column of RETURNS TABLE. */
  mode: 'i' | 'o' | 'b' | 'v' | 't';
  cast: string;
}

interface RoutineRow {
  schema: string;
  name: string;
  isProcedure: boolean;
  returnsSet: boolean;
  returnType: number;
  returnStoreType: string;
  defaults: number;
  comment?: string;
  arguments: ArgumentRow[];
}

interface FieldRow extends TypedRow {
  schema: string;
  owner: string;
  modifier: number;
  dimensions: number;
  isRelation: boolean;
}

/** Neither triggers, nor what belongs to an extension or was made for a range type. */
const callable = `
  p.prokind IN ('f', 'p') AND p.prorettype NOT IN ('pg_catalog.trigger'::regtype, 'pg_catalog.event_trigger'::regtype)
  AND p.pronamespace IN (SELECT n.oid FROM pg_namespace n WHERE ${userSchema})
  AND p.oid NOT IN (SELECT objid FROM pg_depend WHERE classid = 'pg_proc'::regclass AND deptype IN ('e', 'i'))`;

const argumentTypes = 'coalesce(p.proallargtypes, p.proargtypes::oid[])';

// Told that there is no modifier, format_type says bpchar where it would say character, which is one letter long.
const routines = `
  SELECT n.nspname AS schema, p.proname AS name, p.prokind = 'p' AS "isProcedure", p.proretset AS "returnsSet",
    p.prorettype AS "returnType", format_type(p.prorettype, -1) AS "returnStoreType", p.pronargdefaults AS defaults,
    obj_description(p.oid, 'pg_proc') AS comment,
    (SELECT coalesce(json_agg(json_build_object('name', coalesce(a.name, ''), 'mode', coalesce(a.mode, 'i'),
        'type', a.type::int8, 'storeType', format_type(a.type, -1),
        'cast', CASE WHEN tn.nspname = 'pg_catalog' THEN format_type(a.type, -1)
          WHEN t.typinput = 'pg_catalog.array_in'::regproc AND t.typtype = 'b'
            THEN format('%I.%I[]', tn.nspname, (SELECT typname FROM pg_type WHERE oid = t.typelem))
          ELSE format('%I.%I', tn.nspname, t.typname) END) ORDER BY a.at), '[]')
      FROM unnest(${argumentTypes}, p.proargnames, p.proargmodes) WITH ORDINALITY AS a (type, name, mode, at)
      JOIN pg_type t ON t.oid = a.type JOIN pg_namespace tn ON tn.oid = t.typnamespace) AS arguments
  FROM pg_proc p JOIN pg_namespace n ON n.oid = p.pronamespace WHERE ${callable}`;

const usedTypes = `SELECT unnest(${argumentTypes} || p.prorettype) AS id FROM pg_proc p WHERE ${callable}`;

const fieldsOfUsedTypes = `
  FROM pg_attribute a JOIN pg_type t ON t.typrelid = a.attrelid
  JOIN pg_class c ON c.oid = a.attrelid JOIN pg_namespace n ON n.oid = t.typnamespace
  WHERE a.attnum > 0 AND NOT a.attisdropped AND (t.oid IN (${usedTypes}) OR t.typarray IN (${usedTypes}))`;

const fields = `
  SELECT n.nspname AS schema, t.typname AS owner, c.relkind <> 'c' AS "isRelation", a.attname AS name, a.atttypid AS type,
    a.atttypmod AS modifier, a.attndims AS dimensions, format_type(a.atttypid, a.atttypmod) AS "storeType"
  ${fieldsOfUsedTypes} ORDER BY a.attnum`;

const types = typesOf(
  `SELECT id, -1 FROM (${usedTypes}) AS direct UNION SELECT a.atttypid, a.atttypmod ${fieldsOfUsedTypes}`,
);

export async function readRoutines(query: Query): Promise<Routine[]> {
  const rows = await rowsOf<RoutineRow>(query, routines);
  if (rows.length === 0) return [];
  const reader = new RoutineReader(await rowsOf(query, types), await rowsOf(query, fields));
  return markOverloads(rows.map((row) => reader.toRoutine(row)));
}

const modes = { i: 'in', v: 'in', o: 'out', t: 'out', b: 'inout' } as const;
const isInput = ({ mode }: ArgumentRow): boolean => modes[mode] !== 'out';
const isOutput = ({ mode }: ArgumentRow): boolean => modes[mode] !== 'in';
const hiddenColumns = 'the catalog does not list the columns of a cursor';

class RoutineReader {
  private readonly types: Map<string, TypeRow>;
  private readonly fields: Map<string, FieldRow[]>;

  constructor(types: TypeRow[], fields: FieldRow[]) {
    this.types = new Map(types.map((row) => [`${row.type} ${row.modifier}`, row]));
    this.fields = groupBy(fields, ({ schema, owner }) => keyOf({ schema, name: owner }));
  }

  toRoutine(row: RoutineRow): Routine {
    const { schema, name, comment, arguments: args } = row;
    const vague = [...args, this.returned(row)].find(
      (each) =>
        this.typeOf(each).kind === 'p' &&
        (args.includes(each as ArgumentRow) || !/^(void|record)$/.test(each.storeType)),
    );
    const unusable = vague && `it has the pseudo-type ${vague.storeType}, which C# has no counterpart of`;
    const cursors = args.filter((each) => isOutput(each) && this.isCursor(each));
    const common = { schema, name, comment, unusable, results: [] };
    const outputs = args.filter(isOutput);
    if (row.isProcedure || (cursors.length > 0 && !row.returnsSet)) {
      const unknownResults = cursors.length > 0 ? hiddenColumns : undefined;
      const kind = row.isProcedure ? 'procedure' : 'function';
      return { ...common, kind, parameters: this.parameters(row, args), unknownResults };
    }
    // What a function puts out is simply its result.
    const inputs = this.parameters(row, args.filter(isInput)).map((each) => ({ ...each, mode: 'in' as const }));
    return { ...common, parameters: inputs, ...this.result(row, outputs) };
  }

  private result(row: RoutineRow, outputs: ArgumentRow[]): Pick<Routine, 'kind'> & Partial<Routine> {
    const kind = 'tableFunction';
    const returned = this.returned(row);
    if (outputs.length > 1) {
      const columns = outputs.map((each, at) => this.column({ ...each, name: each.name || `column${at + 1}` }));
      return { kind, results: [columns] };
    }
    const type = this.typeOf(returned);
    const fields = type.dimensions === undefined ? this.fields.get(keyOf(type)) : undefined;
    if (fields) {
      const rowsOf = fields[0]!.isRelation ? { schema: type.schema, name: type.name } : undefined;
      return { kind, results: [fields.map((field) => this.column(field))], rowsOf };
    }
    if (returned.storeType === 'void') return { kind: 'function' };
    if (returned.storeType === 'record') {
      const traits: RoutineTraits = { needsColumns: true };
      return { kind, traits, unknownResults: 'it returns "record", whose columns the caller has to name' };
    }
    if (this.isCursor(returned))
      return { kind: 'function', returns: { ...this.value(returned), cursor: true }, unknownResults: hiddenColumns };
    if (!row.returnsSet) return { kind: 'function', returns: this.value(returned) };
    const name = outputs[0]?.name;
    const traits: RoutineTraits | undefined = name ? undefined : { takesAlias: true };
    return { kind, traits, results: [[this.column({ ...returned, name: name || 'value' })]] };
  }

  private parameters({ defaults }: RoutineRow, args: ArgumentRow[]): RoutineParameter[] {
    const inputs = args.filter(isInput);
    const defaulted = inputs.slice(inputs.length - defaults);
    // One that is left out would shift those after it, unless they can all go by name.
    const canSkip = args.slice(args.indexOf(defaulted[0]!)).every(({ name, mode }) => name !== '' && mode !== 'v');
    return args.map((argument) => {
      const { name, mode, cast } = argument;
      const type = this.typeOf(argument);
      const cursor = isOutput(argument) && this.isCursor(argument);
      const fields = type.dimensions !== undefined && !isOutput(argument) ? this.fields.get(keyOf(type)) : undefined;
      return {
        name,
        mode: modes[mode],
        ...this.value(argument, { cast, variadic: mode === 'v' || undefined }),
        optional: (canSkip && defaulted.includes(argument) && !cursor && !fields) || undefined,
        table: fields && { schema: type.schema, name: type.name, columns: fields.map((field) => this.column(field)) },
        cursor: cursor || undefined,
      };
    });
  }

  private returned({ returnType, returnStoreType }: RoutineRow): TypedRow {
    return { name: '', type: returnType, storeType: returnStoreType };
  }

  private typeOf({ type, modifier = -1 }: TypedRow & Partial<FieldRow>): TypeRow {
    return this.types.get(`${type} ${modifier}`)!;
  }

  private isCursor({ storeType }: TypedRow): boolean {
    return storeType === 'refcursor';
  }

  private value(
    row: TypedRow & Partial<FieldRow>,
    more: Partial<ValueTraits> = {},
  ): Omit<RoutineColumn, 'name' | 'nullable'> {
    const type = this.typeOf(row);
    const dimensions = type.dimensions === undefined ? undefined : Math.max(1, type.dimensions, row.dimensions ?? 0);
    const traits: ValueTraits = { type: toBaseType(type), dimensions, ...more };
    return { storeType: row.storeType, traits };
  }

  /** No constraint holds for what a function returns. */
  private column(row: TypedRow): RoutineColumn {
    return { name: row.name, ...this.value(row), nullable: true };
  }
}
