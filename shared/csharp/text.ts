import { sortedBy } from '../collections';
import { remembered } from '../remembered';

const escapes: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\0': '\\0', '\n': '\\n', '\r': '\\r' };

// C# also ends a line at U+0085, U+2028 and U+2029, and half of a surrogate pair cannot be saved as UTF-8.
const needsEscape = /[\\"\0\n\r\u0085\u2028\u2029\p{Surrogate}]/gu;

export function stringLiteral(text: string): string {
  if (!/[^ !#-[\]-~]/.test(text)) return `"${text}"`;
  const escape = (character: string): string =>
    escapes[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replace(needsEscape, escape)}"`;
}

const noLines: string[] = [];
const entities: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;', "'": '&apos;' };

/** The lines of an XML documentation comment, without their `///`. */
export function xmlDocLines(comment: string | undefined): string[] {
  if (!comment) return noLines;
  return comment
    .replace(/[<>&"']/g, (character) => entities[character]!)
    .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    .map((line) => line.replace(/(?!\t)[\p{Cc}\p{Surrogate}\ufffe\uffff]/gu, ' '));
}

const systemFirst = remembered((name) => (name === 'System' || name.startsWith('System.') ? '0' : '1') + name);

/** Distinct namespaces, `System` first. */
export function sortUsings(namespaces: Iterable<string>): string[] {
  return sortedBy(namespaces instanceof Set ? (namespaces as Set<string>) : new Set(namespaces), systemFirst);
}
