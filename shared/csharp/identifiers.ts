const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const keywords = words(`abstract as base bool break byte case catch char checked class const continue decimal default
  delegate do double else enum event explicit extern false finally fixed float for foreach goto if implicit in int
  interface internal is lock long namespace new null object operator out override params private protected public
  readonly ref return sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint
  ulong unchecked unsafe ushort using virtual void volatile while __arglist __makeref __reftype __refvalue`);

/** Legal as member names, but an error or a warning where a type is declared or named. */
const typeKeywords = words('async extension file partial record required scoped');

// The compiler reads identifiers a UTF-16 unit at a time, so letters beyond the basic plane do not count.
const illegalCharacter = /[^\p{L}\p{Nd}\p{Nl}\p{Mn}\p{Mc}\p{Pc}]|[\u{10000}-\u{10ffff}]/gu;

/** Keeps names under the compiler's limit even where a navigation joins two of them. */
const longestName = 200;

export function replaceIllegalCharacters(text: string): string {
  // Compiling the Unicode class takes longer than naming a small schema.
  if (/^\w+$/.test(text)) return text.slice(0, longestName);
  return text.slice(0, longestName).replace(illegalCharacter, (character) => '_'.repeat(character.length)) || '_';
}

/** Puts `_` before a name that starts badly or is a keyword. */
export function guardIdentifier(name: string): string {
  // No keyword starts with a capital.
  const first = name.charCodeAt(0);
  if (first >= 65 && first <= 90) return name;
  return keywords.has(name) || !/^[\p{L}_]/u.test(name) ? `_${name}` : name;
}

export function guardTypeName(name: string): string {
  return typeKeywords.has(name) ? `_${name}` : guardIdentifier(name);
}

export function toIdentifier(text: string): string {
  return guardIdentifier(replaceIllegalCharacters(text));
}

export function isIdentifier(text: string): boolean {
  return text === toIdentifier(text);
}

export function isNamespace(text: string): boolean {
  return text.split('.').every((part) => isIdentifier(part.startsWith('@') ? `_${part.slice(1)}` : part));
}

export function toNamespace(text: string): string {
  return isNamespace(text) ? text : text.split('.').filter(Boolean).map(toIdentifier).join('.');
}
