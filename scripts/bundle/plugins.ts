import { resolve } from 'node:path';
import type { Plugin } from 'rolldown';

/** Libraries that are slow to load and that few runs call, with the one function that we import from each. */
const SELDOM_CALLED = new Map([
  ['any-ascii', 'default'],
  ['opencc-js/t2cn', 'Converter'],
  ['snowball-stemmers', 'newStemmer'],
]);
const [STAND_IN, LIBRARY] = ['\0stand-in:', '\0library:'];

/** Core is synchronous and cannot `import()`. So it gets a function that loads the library when it is first called. */
export const loadOnFirstCall: Plugin = {
  name: 'load on first call',
  resolveId: {
    filter: { id: new RegExp(`^(${[LIBRARY, ...SELDOM_CALLED.keys()].join('|')})`) },
    async handler(id, importer) {
      if (id.startsWith(LIBRARY)) return id;
      if (!SELDOM_CALLED.has(id)) return null;
      return importer?.startsWith(LIBRARY) ? this.resolve(id, resolve('package.json')) : STAND_IN + id;
    },
  },
  load: {
    filter: { id: new RegExp(`^(${STAND_IN}|${LIBRARY})`) },
    handler(id) {
      const name = id.slice(id.indexOf(':') + 1);
      const imported = SELDOM_CALLED.get(name);
      if (id.startsWith(LIBRARY)) return `export { ${imported} as call } from '${name}';`;
      const fileName = `chunks/${name.split('/')[0]}.cjs`;
      this.emitFile({ type: 'chunk', id: LIBRARY + name, fileName });
      return `
        import { packagePath } from ${JSON.stringify(resolve('formats/io/package-path.ts'))};
        let library;
        function call(...values) {
          library ??= require(packagePath('dist', '${fileName}'));
          return library.call(...values);
        }
        export { call as ${imported} };`;
    },
  },
};

/** As literals, the stop words of sixty languages would be parsed and built by every run. */
export const parseStopWordsOnUse: Plugin = {
  name: 'parse stop words on use',
  transform: {
    filter: { id: /stopwords-iso\.json$/ },
    handler(json) {
      const getters = Object.entries(JSON.parse(json)).map(
        ([code, words]) => `get ${code}() { return JSON.parse(${JSON.stringify(JSON.stringify(words))}); }`,
      );
      return { code: `export default { ${getters.join(',\n')} };`, moduleType: 'js' };
    },
  },
};

/** Without its native addon, msgpackr would drop a byte order mark from the start of a long string. */
export const keepByteOrderMarks: Plugin = {
  name: 'keep byte order marks',
  transform: {
    filter: { id: /msgpackr[\\/]unpack\.js$/ },
    handler(code) {
      if (!code.includes('new TextDecoder()')) throw new Error('msgpackr now decodes text in another way');
      return code.replace('new TextDecoder()', "new TextDecoder('utf-8', { ignoreBOM: true })");
    },
  },
};
