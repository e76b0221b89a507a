import { join } from 'node:path';
import { cacheCompiledCode } from './code-cache';
import { expectShortRun } from './short-run';

if (process.argv[2] === 'scaffold') expectShortRun();
cacheCompiledCode(join(__dirname, 'chunks'), join(__dirname, 'compiled'));
void import('./program');
