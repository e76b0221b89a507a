import { compact } from '../../collections';
import { attributedCall, call, closure, namingCall, type Call } from '../../csharp/calls';
import { stringLiteral } from '../../csharp/text';
import type { ObjectName } from '../../schema/object-key';
import type { Build, EntityDraft, PropertyDraft } from '../draft';

/** The object's schema, unless it is the default one. */
export function explicitSchema({ schema }: Build, object: ObjectName): string | undefined {
  return object.schema === schema.defaultSchema ? undefined : object.schema;
}

export function tableCalls(build: Build, entity: EntityDraft): Call[] {
  if (entity.subtype) return [];
  const { table, mapping } = entity;
  const location = compact([table.name, explicitSchema(build, table)]);
  return compact([
    !entity.primaryKey && attributedCall('HasNoKey'),
    table.kind === 'table' ? toTable(entity, location) : call('ToView', ...location.map(stringLiteral)),
    ...(mapping.calls ?? []),
  ]);
}

function toTable(entity: EntityDraft, location: string[]): Call | undefined {
  const { table, mapping, name, setName, isJoin, base } = entity;
  const byConvention = !base && location.length === 1 && table.name === setName && (!isJoin || table.name === name);
  const settings = compact([
    table.comment !== undefined && call('HasComment', stringLiteral(table.comment)),
    ...(mapping.triggers ?? []).map((trigger) => call('HasTrigger', stringLiteral(trigger))),
  ]);
  const statements = [...settings.map((setting) => [setting]), ...keyColumnCalls(entity)];
  if (statements.length === 0 && !base) return byConvention ? undefined : namingCall('ToTable', ...location);
  return call(
    'ToTable',
    ...(byConvention ? [] : location.map(stringLiteral)),
    ...(statements.length ? [closure('tb', ...statements)] : []),
  );
}

/** For the table of a derived class, whose key columns may have names of their own. */
function keyColumnCalls({ keyColumns = [], primaryKey = [] }: EntityDraft): Call[][] {
  return keyColumns.flatMap((name, at) => {
    const key = primaryKey[at]!;
    return name === key.column.name
      ? []
      : [[call('Property', `e => e.${key.name}`), call('HasColumnName', stringLiteral(name))]];
  });
}

export function namesConstraints({ mapper, settings }: Build): boolean {
  return settings.constraintNames && mapper.namesConstraints !== false;
}

/** The calls that follow HasKey. */
export function keyCalls(build: Build, { table }: EntityDraft): Call[] {
  const key = table.primaryKey!;
  const name = !namesConstraints(build) || key.name === `PK_${table.name}` ? undefined : key.name;
  return compact([
    name !== undefined && call('HasName', stringLiteral(name)),
    ...(build.mapper.primaryKey?.(key, table) ?? []),
  ]);
}

/** Whether EF finds the key unaided: a property called `Id`, or failing that `<Class>Id`, in any letter case. */
export function isKeyByConvention({ name, properties, primaryKey = [] }: EntityDraft): boolean {
  if (primaryKey.length !== 1) return false;
  const called = (wanted: string): PropertyDraft[] =>
    properties.filter((property) => property.name.length <= wanted.length && property.name.toLowerCase() === wanted);
  const plain = called('id');
  const found = plain.length > 0 ? plain : called(`${name.toLowerCase()}id`);
  return found.length === 1 && found[0] === primaryKey[0];
}
