import { stringLiteral } from './text';

/** One link of a fluent chain. Its arguments are C# text already. */
export interface Call {
  method: string;
  typeArguments?: string[];
  args: Argument[];
  usings?: readonly string[];
  /** An attribute says the same, so the call is left out under data annotations. */
  hasAttribute?: boolean;
}

/** A lambda that configures its parameter; each statement is a chain of calls on it. */
export interface Closure {
  parameter: string;
  statements: Call[][];
}

export type Argument = string | Closure;

export interface Attribute {
  /** Without the brackets: `Column("id")`. */
  code: string;
  usings?: readonly string[];
}

export function call(method: string, ...args: Argument[]): Call {
  return { method, args };
}

export function attributedCall(method: string, ...args: Argument[]): Call {
  return { method, args, hasAttribute: true };
}

/** For a call that gives names. Attributes refuse a name of nothing but spaces, which calls take. */
export function namingCall(method: string, ...names: string[]): Call {
  return (names.some(isBlank) ? call : attributedCall)(method, ...names.map(stringLiteral));
}

export function isBlank(name: string): boolean {
  return /^[\s\x85]*$/.test(name);
}

export function closure(parameter: string, ...statements: Call[][]): Closure {
  return { parameter, statements };
}

export function attribute(name: string, ...args: string[]): Attribute {
  return { code: args.length ? `${name}(${args.join(', ')})` : name };
}

export function arrayOf(items: readonly (string | number | boolean)[]): string {
  return `new[] { ${items.join(', ')} }`;
}

/** `e => e.Id`, or `e => new { e.A, e.B }`. */
export function selector(parameter: string, names: readonly string[]): string {
  if (names.length === 1) return `${parameter} => ${parameter}.${names[0]}`;
  return `${parameter} => new { ${names.map((name) => `${parameter}.${name}`).join(', ')} }`;
}

export function collectUsings(calls: readonly Call[], into: Set<string>): void {
  for (let at = 0; at < calls.length; at++) {
    const { usings, args } = calls[at]!;
    if (usings) for (const name of usings) into.add(name);
    for (let each = 0; each < args.length; each++) {
      const argument = args[each]!;
      if (typeof argument !== 'string') collectUsings(argument.statements.flat(), into);
    }
  }
}
