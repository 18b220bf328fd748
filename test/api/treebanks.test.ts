import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { startServer } from '../support/server.ts';
import { conllu } from '../support/tagged-text.ts';

const server = await startServer();
const example = (name) => packagePath('examples', 'treebank', name);
const inFolder = (folder, names) => names.map((name) => [`${folder}/${name}`, readFileSync(example(name))]);

const { items } = await server.addCorpus('trees', {
  ...Object.fromEntries(inFolder('data', ['energy.t', 'energy.a', 'energy.m'])),
  ...Object.fromEntries(inFolder('resources', ['t_schema.xml', 'a_schema.xml', 'm_schema.xml'])),
  'a.conllu': conllu('1 Rotors rotor NOUN _ _ 2 nsubj _ _\n2 turn turn VERB _ _ 0 root _ _'),
  'notes.txt': 'No trees here.',
});
const treesOf = (name, corpus = 'trees', documents = items) =>
  `/v1/corpora/${corpus}/documents/${documents.find((item) => item.name.endsWith(name)).id}/trees`;

test("a document's trees are listed by page, and other documents have none", async () => {
  expect(await server.list(`${treesOf('energy.t')}?limit=1`)).toEqual([
    { number: 1, id: 't1', sentence: 'Wind and solar energy replaces coal.', isTectogrammatical: true },
    { number: 2, id: 't2', sentence: 'Utilities want to store it.', isTectogrammatical: true },
  ]);
  expect(await server.list(treesOf('notes.txt'))).toEqual([]);
});

test('a tree is drawn as SVG', async () => {
  const { headers, body } = await server.request(
    'GET',
    `${treesOf('energy.t')}/2?style=full&colours=func=navy`,
  );
  expect(headers.get('content-type')).toContain('image/svg+xml');
  expect(body).toContain('<tspan fill="navy">PRED');
  expect(await server.get(`${treesOf('energy.t')}/t2w4?analytical=true`)).toContain('>AuxV<');
  expect(await server.get(`${treesOf('a.conllu')}/1`)).toContain('>nsubj<');
});

test.each([
  ['3', 404],
  ['1?style=fancy', 400],
  ['1?colours=func=url(x)', 400],
])('tree %s is answered with %i', async (tail, status) => {
  expect((await server.request('GET', `${treesOf('energy.t')}/${tail}`)).status).toBe(status);
});

test("a reference never reaches the server's own files", async () => {
  const instance = readFileSync(example('energy.m'), 'utf8').replace('m_schema.xml', example('m_schema.xml'));
  const uploaded = await server.addCorpus('alone', { 'energy.m': instance });
  const { body } = await server.request('GET', treesOf('energy.m', 'alone', uploaded.items));
  expect(body.detail).toContain('needs its schema');
});

test('extraction counts the layers once, and sees through coordination', async () => {
  const { stdout } = await server.termloom(['extract', example('energy.t'), '--all', '--format', 'json']);
  const frequencies = new Map(
    JSON.parse(stdout).map(({ term, frequency }) => [term.toLowerCase(), frequency]),
  );
  expect(['wind energy', 'solar energy'].map((term) => frequencies.get(term))).toEqual([1, 1]);
});
