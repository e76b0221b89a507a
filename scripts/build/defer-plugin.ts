import { createRequire } from 'node:module';
import { parse } from 'node:path';
import type { Plugin } from 'vite';

const [standIn, entry] = ['\0stand-in:', '\0deferred:'];

/** Data that the MySQL driver needs only for an error or a rare setting, and which is most of its size. */
const rarelyNeeded = /[/\\](iconv-lite.encodings.tables.[\w-]+\.json|mysql2.lib.constants.(ssl_profiles|errors)\.js)$/;

/** Moves that data out of the driver's chunk, into files that load when it is asked for. */
export function deferPlugin(): Plugin {
  return {
    name: 'defer',
    enforce: 'pre',
    resolveId(source, importer = '') {
      if (source.startsWith(entry)) return source;
      if (importer.startsWith(standIn)) return { id: source, external: true };
      if (!/^\.\.?\/(tables|constants)\/.*\.js(on)?$/.test(source)) return undefined;
      const path = createRequire(importer).resolve(source);
      // The extension decides how the stand-in is parsed.
      return rarelyNeeded.test(path) ? `${standIn}${path}.cjs` : undefined;
    },
    load(id) {
      if (id.startsWith(entry)) {
        return `export { default as real } from ${JSON.stringify(id.slice(entry.length, -'.mjs'.length))};`;
      }
      if (!id.startsWith(standIn)) return undefined;
      const path = id.slice(standIn.length, -'.cjs'.length);
      const { name } = parse(path);
      const fileName = `deferred/${name}.cjs`;
      this.emitFile({ type: 'chunk', id: `${entry}${path}.mjs`, fileName, preserveSignature: 'strict' });
      const real = `require('../${fileName}').real`;
      // The driver requires the names of errors as it loads, and the rest only when it uses them.
      return `module.exports = ${name === 'errors' ? `new Proxy({}, { get: (_, key) => ${real}[key] })` : real};`;
    },
  };
}
