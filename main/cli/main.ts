import { join } from 'node:path';
import { cacheCompiledCode } from './code-cache';
import { expectShortRun } from './short-run';

// Parsing a package's XML repays the optimizing compiler at once.
if (process.argv[2] === 'scaffold' && !process.argv.some((each) => /\.dacpac/i.test(each))) expectShortRun();
cacheCompiledCode(join(__dirname, 'chunks'), join(__dirname, 'compiled'));
void import('./program');
