import { chmodSync, existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { build, type InlineConfig } from 'vite';
import manifest from '../../package.json';
import { cliPath, root } from '../paths';
import { deferPlugin } from './defer-plugin';
import { handlebarsPlugin } from './handlebars-plugin';

/** Only the drivers with native parts stay in node_modules. All else is bundled, which installs and loads faster. */
const external = ['electron', ...Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })];

const alias = {
  // Its CommonJS build finds its parts at run time, which a bundle cannot follow.
  'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
  // tedious takes the CommonJS build, and one copy is enough.
  '@azure/identity': createRequire(import.meta.url).resolve('@azure/identity'),
};

/** The bundles hold other people's packages, whose licences have to travel with them. */
const license = { fileName: 'third-party-licenses.md' };

function forNode(outDir: string, input: Record<string, string>): InlineConfig {
  return {
    root,
    plugins: [handlebarsPlugin(), deferPlugin()],
    resolve: { alias },
    ssr: { noExternal: true, external },
    build: {
      ssr: true,
      license,
      target: 'node20',
      outDir: join(root, 'out', outDir),
      rolldownOptions: {
        input,
        external,
        output: {
          // CommonJS starts faster than modules do, and a sandboxed preload script can be nothing else.
          format: 'cjs',
          dynamicImportInCjs: false,
          // One character beyond ASCII doubles a file's size in memory. The names stay, for stack traces.
          minify: { compress: false, mangle: false, codegen: { asciiOnly: true } },
          comments: false,
          entryFileNames: '[name].cjs',
          chunkFileNames: 'chunks/[name]-[hash].cjs',
          postBanner: ({ name, isEntry }) => (isEntry && name === 'cli' ? '#!/usr/bin/env node' : ''),
        },
      },
    },
  };
}

const targets: Record<string, InlineConfig> = {
  node: forNode('node', {
    cli: 'main/cli/main.ts',
    desktop: 'main/desktop/main.ts',
    worker: 'main/desktop/worker/main.ts',
  }),
  preload: forNode('preload', { preload: 'main/desktop/preload.ts' }),
  renderer: {
    root: join(root, 'renderer'),
    plugins: [vue()],
    worker: { format: 'es' },
    // Nothing is inlined, so that the content security policy needs no exception for data: URLs.
    build: {
      target: 'chrome130',
      outDir: join(root, 'out', 'renderer'),
      license,
      emptyOutDir: true,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 2000,
    },
  },
};

/** All of them when none is named. */
export async function buildTargets(names: readonly string[] = []): Promise<void> {
  const unknown = names.find((name) => !(name in targets));
  if (unknown !== undefined)
    throw new Error(`There is no target ${unknown}. There are ${Object.keys(targets).join(', ')}.`);
  for (const [name, config] of Object.entries(targets)) {
    if (names.length === 0 || names.includes(name)) await build({ ...config, configFile: false, logLevel: 'warn' });
  }
  if (existsSync(cliPath)) chmodSync(cliPath, 0o755);
}
