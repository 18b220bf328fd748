// What no declaration states: the results of jobs, and the columns and exit statuses of commands.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type Build, run } from './build.ts';
import { addField, type Feature, type Offer, unionOf } from './offer.ts';

/** Each runs in a folder that holds the examples. Those that begin with @ use the server. */
const COMMAND_LINES = [
  'termloom --version',
  'termloom no-such-command',
  'termloom extract --no-such-flag',
  'termloom extract corpus --top 0',
  '@termloom extract no-such-file.txt',
  '@termloom extract corpus --top 5',
  '@termloom extract --corpus texts --top 5 --explain --format csv',
  '@termloom extract corpus --top 5 --format json',
  '@termloom glossary --corpus memory',
  '@termloom glossary --corpus memory --format json',
  '@termloom extract --corpus texts --top 5 --format yatea-list',
  '@termloom ngrams --corpus texts -n 2',
  '@termloom patterns --corpus texts -e NOUN --format tsv',
  '@termloom concordance --corpus texts -e pump',
  '@termloom tfidf --corpus texts',
  '@termloom df get imported pump',
  '@termloom dictionaries lookup a casa',
  '@termloom corpora list',
  '@termloom jobs list',
  'termloom lookup pump --terms terms.txt',
  'termloom tree list treebank/energy.t',
  'termloom tagset explain NN',
  'termloom evaluate terms.txt terms.txt',
  'nat-ptd toJson dictionaries/pt-en.dmp -',
  'nat-ptd stats no-such-file.dmp',
  'nat-ptd no-such-command',
];

function addShape(feature: Feature, path: string, samples: unknown[]): void {
  const known = samples.filter((value) => value !== null);
  const types = known.map((value) => (Array.isArray(value) ? 'array' : typeof value));
  addField(feature, 'gives', path, unionOf(known.length < samples.length ? ['unknown'] : types));
  const items = known.filter(Array.isArray).flat();
  if (items.length > 0) addShape(feature, `${path}[]`, items);
  const properties = known
    .filter((_, i) => types[i] === 'object')
    .flatMap((one) => Object.entries(one as object));
  for (const name of new Set(properties.map(([key]) => key))) {
    const values = properties.filter(([key]) => key === name).map(([, value]) => value);
    addShape(feature, `${path}.${name}`, values);
  }
}

export async function commandResults(build: Build, url: string): Promise<Offer> {
  const offer: Offer = {};
  for (const line of COMMAND_LINES) {
    const words = line.replace('@', '').split(' ');
    const { status, stdout } = await run(build, line.startsWith('@') ? [...words, '--server', url] : words);
    const feature: Feature = {};
    addField(feature, 'gives', 'status', { values: [status] });
    const columns = stdout.trimStart().split(/\r?\n/)[0].split(/[\t,]/);
    if (/^[[{]/.test(stdout)) addShape(feature, 'output', [JSON.parse(stdout)]);
    else if (columns.length > 1) addField(feature, 'gives', 'output', { columns });
    offer[`running ${words.join(' ')}`] = feature;
  }
  return offer;
}

/** Runs a job of each type on the examples, in an order in which each finds what it needs. */
export async function jobResults({ scratch }: Build, url: string): Promise<Offer> {
  async function call(path: string, body?: object) {
    const init =
      body instanceof FormData
        ? { body }
        : { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
    const response = await fetch(`${url}/v1/${path}`, body && { method: 'POST', ...init });
    if (!response.ok) throw new Error(`${path}: ${response.status} ${await response.text()}`);
    return JSON.parse((await response.text()) || '{}');
  }
  async function upload(path: string, ...names: string[]): Promise<string> {
    const form = new FormData();
    for (const name of names) form.append('file', new Blob([readFileSync(join(scratch, name))]), name);
    return (await call(path, form)).items[0].id;
  }
  const offer: Offer = {};
  async function job(type: string, options: object = {}, corpus?: string): Promise<void> {
    let state = await call('jobs', { type, options, corpus });
    while (['queued', 'running'].includes(state.status))
      state = await setTimeout(25).then(() => call(`jobs/${state.id}`));
    if (state.status !== 'completed') throw new Error(`the job ${type} failed: ${state.error}`);
    offer[`running job ${type}`] = {};
    addShape(offer[`running job ${type}`], 'result', [state.result]);
  }

  const texts = ['commissioning-and-service', 'how-a-heat-pump-works', 'planning-an-installation'];
  for (const name of ['texts', 'memory']) await call('corpora', { name });
  await upload('corpora/texts/documents', ...texts.map((name) => `corpus/${name}.txt`));
  await upload('corpora/memory/documents', 'memory.tmx');
  for (const type of ['inspect', 'index', 'tfidf', 'extract']) await job(type, {}, 'texts');
  await job('patterns', { patterns: 'ADJ NOUN' }, 'texts');
  await job('adequacy', { terms: ['heat pump', 'solar collector'] }, 'texts');
  await job('term-list', { name: 'list', terms: ['heat pump'] });
  await job('df-build', { source: 'built' }, 'texts');
  await job('df-import', {
    source: 'imported',
    documents: 10,
    file: await upload('files', 'frequencies.tsv'),
  });
  await job('df-purge', { source: 'imported', days: 1 });
  for (const type of ['align', 'glossary']) await job(type, {}, 'memory');

  const { items } = await call('corpora/texts/terms?limit=60');
  const verdicts = items.map(({ term }: { term: string }, i: number) => ({
    form: term,
    verdict: i % 2 ? 'accepted' : 'rejected',
  }));
  await call('corpora/texts/decisions', { items: verdicts });
  await job('train-ranker', {}, 'texts');

  for (const [name, source, target, from] of [
    ['a', 'pt', 'en', 'pt-en'],
    ['b', 'en', 'fr', 'en-fr'],
    ['back', 'en', 'pt', 'en-fr'],
  ])
    await job('dictionary-import', {
      name,
      source,
      target,
      file: await upload('files', `dictionaries/${from}.dmp`),
    });
  const operations = {
    add: { dictionaries: ['a', 'a'] },
    intersect: { dictionaries: ['a', 'a'] },
    compose: { dictionaries: ['a', 'b'] },
    filter: {},
    lowercase: {},
    reprob: {},
    grep: { pattern: 'a' },
    subtract: { words: ['casa'] },
    restrict: { words: ['casa'] },
  };
  for (const [name, options] of Object.entries(operations))
    await job(`dictionary-${name}`, { name, dictionaries: ['a'], ...options });
  await job('dictionary-compare', { dictionaries: ['a', 'a'] });
  for (const report of ['ucts', 'bws']) await job(`dictionary-${report}`, { dictionaries: ['a', 'back'] });
  return offer;
}
