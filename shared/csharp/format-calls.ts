import { remembered } from '../remembered';
import type { Call, Closure } from './calls';

const margins: string[] = [];
const margin = (depth: number): string => (margins[depth] ??= '    '.repeat(depth));

const opening = remembered((method) => `.${method}(`);

/** A lone call stays on the line; a longer chain puts each call on its own, `depth` levels in. */
export function formatCalls(calls: readonly Call[], depth = 1): string {
  const separator = calls.length > 1 ? `\n${margin(depth)}` : '';
  let text = '';
  for (let index = 0; index < calls.length; index++) {
    const { method, typeArguments, args } = calls[index]!;
    text += separator;
    text += typeArguments?.length ? `.${method}<${typeArguments.join(', ')}>(` : opening(method);
    for (let at = 0; at < args.length; at++) {
      const argument = args[at]!;
      text += (at > 0 ? ', ' : '') + (typeof argument === 'string' ? argument : formatClosure(argument, depth));
    }
    text += ')';
  }
  return text;
}

function formatClosure({ parameter, statements }: Closure, depth: number): string {
  if (statements.length === 1) return `${parameter} => ${parameter}${formatCalls(statements[0]!, depth + 1)}`;
  const lines = statements.map((calls) => `${margin(depth + 1)}${parameter}${formatCalls(calls, depth + 2)};\n`);
  return `${parameter} =>\n${margin(depth)}{\n${lines.join('')}${margin(depth)}}`;
}
