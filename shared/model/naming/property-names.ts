import { isConventionalJoinColumn } from '../convention-faults';
import { propertyNames, subjectOf, type Build, type EntityDraft } from '../draft';
import { applyRenames, wantedName, type Named } from '../overrides/renames';
import { ancestorsOf } from '../shaping/family';
import { NameScope } from './name-scope';
import { explainReserved, objectMembers } from './reserved-names';

export function nameProperties(build: Build, entity: EntityDraft): void {
  const { overrides, settings } = build;
  const { vocabulary, project, target } = settings;
  const members = new NameScope({ reserved: objectMembers, ignoreCase: target.efVersion < 9 }, [entity.name]);
  entity.properties.forEach((property) => {
    const usual = vocabulary.propertyName(property.column.name);
    const name = entity.isJoin && isConventionalJoinColumn(build, property, usual) ? `${usual}1` : usual;
    const isReadable = project.naming?.navigations === 'readable' && name === entity.name;
    property.name = isReadable ? members.claim(name, vocabulary.join(name, 'Value')) : members.claim(name);
    if (objectMembers.has(name) && overrides.column(entity.key, property.column).setting.name === undefined)
      explainReserved(build, subjectOf(property), name, property.name);
  });
  if (!overrides.table(entity.table).setting.columns && !entity.base && !entity.complex) return;

  const items = entity.properties.map((property): Named => {
    const { setting, path } = overrides.column(entity.key, property.column);
    return {
      subject: subjectOf(property),
      name: property.name,
      wanted: wantedName(setting.name, path, 'name'),
      fallback: entity.base && vocabulary.join(entity.name, property.name),
      assign(name) {
        if (name === setting.name)
          overrides.noteColumn(entity.key, property.column.name, { defaultName: property.name });
        property.name = name;
      },
    };
  });
  const groups = (entity.complex ?? []).map((complex): Named => ({
    subject: { table: entity.key },
    name: complex.name,
    wanted: { name: complex.name, path: complex.path },
    assign: (name) => (complex.name = name),
  }));
  const taken = [entity.name, ...ancestorsOf(entity).flatMap(propertyNames)];
  applyRenames(build, 'property', new NameScope({ reserved: objectMembers }, taken), [...items, ...groups]);
}
