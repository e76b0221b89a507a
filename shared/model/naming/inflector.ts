import { remembered } from '../../remembered';
import { pluralRules, singularRules, uncountable, type Rule } from './inflection-rules';

function inflector(rules: readonly Rule[]): (word: string) => string {
  const rulesFor = remembered((end) => rules.filter(({ tail }) => end.endsWith(tail.slice(-3))));
  return remembered((word) => {
    const lower = word.toLowerCase();
    if (word === '' || uncountable.has(lower)) return word;
    const rule = rulesFor(lower.slice(-3)).find(({ tail, ending }) => lower.endsWith(tail) && ending.test(word));
    if (!rule) return word;
    const result = word.replace(rule.ending, rule.replacement);
    return result[0] !== word[0] && /^[A-Z]/.test(word) ? result.charAt(0).toUpperCase() + result.slice(1) : result;
  });
}

const toSingular = inflector(singularRules);
const toPlural = inflector(pluralRules);

// A table's name may be singular or plural already. It counts as being so when the opposite form is more than a plain
// "s" away and leads back to it: `Status` is singular, since `Statuses` gives `Status`.

export function pluralize(word: string): string {
  const singular = toSingular(word);
  const isPlural = singular !== word && `${singular}s` !== word && toPlural(singular) === word;
  return isPlural ? word : toPlural(word);
}

export function singularize(word: string): string {
  const plural = toPlural(word);
  const isSingular = plural !== word && plural !== `${word}s` && toSingular(plural) === word;
  return (!isSingular && toSingular(word)) || word;
}
