// What shaping adds to an entity's configuration.
import { compact } from '../../collections';
import { call, type Call } from '../../csharp/calls';
import { propertyCalls } from '../configuration/property-calls';
import type { Build, EntityDraft, QueryFilter } from '../draft';
import type { Statement } from '../model';
import type { Refer } from '../naming/type-references';
import { descendantsOf } from './family';

export function shapingStatements(entity: EntityDraft, refer: Refer): Statement[] {
  const { base, derived, discriminator, filter } = entity;
  if (!base && !derived && !discriminator && !filter) return [];
  return compact<Statement>([
    base && { head: `.HasBaseType<${refer(base)}>()`, calls: [] },
    !base && derived && !discriminator && { head: '.UseTptMappingStrategy()', calls: [] },
    discriminator && {
      head: `.HasDiscriminator(e => e.${discriminator.name})`,
      calls: [
        ...[entity, ...descendantsOf(entity)].flatMap((each): Call[] => {
          const value = each.discriminatorValue;
          return value
            ? [{ method: 'HasValue', typeArguments: [refer(each)], args: [value.code], usings: value.usings }]
            : [];
        }),
        // Otherwise one row with another value would fail every query of the base class.
        call('IsComplete', 'false'),
      ],
    },
    filter && { head: '', calls: [filterCall(filter)] },
  ]);
}

function filterCall({ property: { name, complex }, test }: QueryFilter): Call {
  const member = compact(['e', complex?.name, name]).join('.');
  if (typeof test === 'object')
    return { ...call('HasQueryFilter', `e => ${member} != ${test.code}`), usings: test.usings };
  return call('HasQueryFilter', `e => ${{ isNull: `${member} == null`, isTrue: member, isFalse: `!${member}` }[test]}`);
}

/** A provider's other calls are for migrations, and few of them exist for the members of a complex type. */
const memberCalls = /^(HasAnnotation|HasConversion|HasDefaultValueSql|HasSentinel|ValueGeneratedNever)$/;

export function complexStatements(build: Build, { complex = [] }: EntityDraft): Statement[] {
  return complex.flatMap(({ name, properties }) => {
    const head = `.ComplexProperty(e => e.${name})`;
    const members = properties.map((property) => {
      const { calls, default: initial } = property.mapping;
      const mapping = {
        ...property.mapping,
        calls: calls?.filter(({ method }) => memberCalls.test(method)),
        default: initial && { ...initial, name: undefined },
      };
      return {
        head: `${head}.Property(c => c.${property.name})`,
        calls: propertyCalls(build, { ...property, mapping }),
      };
    });
    return build.settings.target.nullable ? members : [{ head, calls: [call('IsRequired')] }, ...members];
  });
}
