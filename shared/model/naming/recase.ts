import { remembered } from '../../remembered';

/**
 * `order_id` and `OrderID` give `OrderId`. A word starts after anything but a letter or digit, and at a capital once
 * the word has a small letter, so `HTMLPage` gives `Htmlpage`.
 */
export const recase = remembered(convert);

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

function convert(name: string): string {
  if (/^[a-z\d_]*$/.test(name)) return name.split('_').map(capitalized).join('');
  let result = '';
  let startsWord = true;
  let hasSmallLetter = false;
  // By UTF-16 unit, as .NET does.
  for (const unit of name.split('')) {
    const isSeparator = !/[\p{L}\p{Nd}]/u.test(unit);
    if (isSeparator || (hasSmallLetter && /\p{Lu}/u.test(unit))) [startsWord, hasSmallLetter] = [true, false];
    if (isSeparator) continue;
    result += changeCase(unit, startsWord);
    startsWord = false;
    hasSmallLetter ||= /\p{Ll}/u.test(unit);
  }
  return result;
}

/** .NET's invariant casing maps one unit to one, and leaves the Turkish dotless i alone. */
function changeCase(unit: string, upper: boolean): string {
  const changed = upper ? unit.toUpperCase() : unit.toLowerCase();
  return changed.length === 1 && unit !== 'ı' ? changed : unit;
}
