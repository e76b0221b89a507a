import { guardIdentifier, guardTypeName, replaceIllegalCharacters } from '../../csharp/identifiers';
import type { Project } from '../../project/project';
import { remembered } from '../../remembered';
import { pluralize, singularize } from './inflector';
import { recase } from './recase';
import { sameWord, stripAffixes, wordsOf } from './words';

type Naming = NonNullable<Project['naming']>;

/** From database names to the C# names that they get unless those are taken. */
export class Vocabulary {
  private readonly acronyms: Map<string, string>;
  private readonly plurals: [singular: string, plural: string][];

  constructor(
    private readonly naming: Naming,
    private readonly efVersion: number,
  ) {
    this.acronyms = new Map(naming.acronyms?.map((acronym) => [acronym.toLowerCase(), acronym]));
    this.plurals = Object.entries(naming.plurals ?? {});
  }

  className(table: string): string {
    return guardTypeName(this.singular(this.tableStem(table)));
  }

  setName(table: string): string {
    return guardIdentifier(this.plural(this.tableStem(table)));
  }

  readonly propertyName = remembered((column) =>
    guardIdentifier(this.stem(stripAffixes(column, this.naming.columnPrefixes, this.naming.columnSuffixes))),
  );

  /** Recased and made legal, but for its first character. */
  stem(name: string): string {
    return replaceIllegalCharacters(this.naming.useDatabaseNames ? name : this.recased(name));
  }

  /** One name from several, in the style of the others. */
  join(...names: string[]): string {
    const isSnakeCase = this.naming.useDatabaseNames && names.some((name) => /^\p{Ll}|_/u.test(name));
    return isSnakeCase ? names.filter(Boolean).join('_') : names.reduce((whole, name) => whole + name, '');
  }

  singular(name: string): string {
    return this.naming.pluralize === false ? name : (this.ownForm(name, 0) ?? singularize(name));
  }

  plural(name: string): string {
    return this.naming.pluralize === false ? name : (this.ownForm(name, 1) ?? pluralize(name));
  }

  private readonly tableStem = remembered((table) => {
    const stem = this.stem(stripAffixes(table, this.naming.tablePrefixes, this.naming.tableSuffixes));
    // EF 8 guards a keyword before it inflects, so `event` gives the set `_events`.
    return this.efVersion < 9 ? guardIdentifier(stem) : stem;
  });

  private recased(name: string): string {
    if (this.acronyms.size === 0) return recase(name);
    const spelt = wordsOf(name).map((word) => this.acronymFor(word));
    return spelt.some(Boolean)
      ? wordsOf(name)
          .map((word, at) => spelt[at] ?? recase(word))
          .join('')
      : recase(name);
  }

  /** With the digits or the plural s that may follow it. */
  private acronymFor(word: string): string | undefined {
    const [, stem = '', ending = ''] = /^(.*?)(s|\d*)$/i.exec(word) ?? [];
    const known = this.acronyms.get(stem.toLowerCase());
    return this.acronyms.get(word.toLowerCase()) ?? (known && known + ending.toLowerCase());
  }

  /** By the user's own words and acronyms, when the name ends in one. */
  private ownForm(name: string, number: 0 | 1): string | undefined {
    if (this.plurals.length + this.acronyms.size === 0) return undefined;
    const acronym = [...this.acronyms.values()].find((each) => name.endsWith(each) || name.endsWith(`${each}s`));
    const last = wordsOf(name).at(-1) ?? '';
    const pair = this.plurals.find((forms) => forms.some((form) => sameWord(form, last)));
    if (pair && name.endsWith(last)) {
      const form = pair[number].toLowerCase();
      const cased = /^\p{Lu}{2}/u.test(last) ? form.toUpperCase() : /^\p{Lu}/u.test(last) ? recase(form) : form;
      return name.slice(0, -last.length) + cased;
    }
    if (acronym === undefined) return undefined;
    const singular = name.endsWith(acronym) ? name : name.slice(0, -1);
    return number === 0 || /s$/i.test(singular) ? singular : `${singular}s`;
  }
}
