// The navigation names of `dotnet ef`.
import { guardIdentifier } from '../../csharp/identifiers';
import { remembered } from '../../remembered';
import { hasSiblings, opposite, type RelationshipDraft } from '../draft';
import type { NavigationStyle } from './navigation-names';
import type { Vocabulary } from './vocabulary';

export function efNavigations(vocabulary: Vocabulary): NavigationStyle {
  const orNavigation = (name: string): [string, string] => [name, `${guardIdentifier(name)}Navigation`];
  return {
    reference: (relationship) => orNavigation(referenceName(relationship)),
    manyToMany: (relationship) => orNavigation(vocabulary.plural(referenceName(opposite(relationship)))),
    inverse(relationship) {
      const { dependent, principal, reference, unique } = relationship;
      if (dependent === principal) return orNavigation(`Inverse${reference}`);
      const name = hasSiblings(relationship) ? dependent.name + reference : dependent.name;
      return orNavigation(unique ? name : vocabulary.plural(name));
    },
  };
}

function referenceName({ properties, principal }: RelationshipDraft): string {
  return (properties.length === 1 && withoutIdSuffix(properties[0]!.name)) || principal.name;
}

/** Blind to words, as EF is: `Paid` gives `Pa`. */
const withoutIdSuffix = remembered((name) => {
  const suffix = /(?<=.)(gu)?id$/i.exec(name);
  if (!suffix) return name;
  const stem = name.slice(0, suffix.index).replace(/[^\p{L}\p{Nd}]+$/u, '');
  return stem.length === 1 ? name : stem;
});
