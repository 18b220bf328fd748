import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { coordinatedPhrases } from '../../../core/treebanks/phrases/noun-phrases.ts';
import { readDocument } from '../../../formats/documents/read.ts';
import { fileAt, fileOf } from '../../../formats/io/input-file.ts';
import { packagePath } from '../../../formats/io/package-path.ts';
import { withCompanions } from '../../../formats/treebanks/companions.ts';
import { readPassages } from '../../support/tagged-text.ts';

const example = (name = '') => packagePath('examples', 'treebank', name);

/** The sentences that each of the example's files yields, when `missing` are not among the user's files. */
async function sentencesByFile(...missing) {
  const names = readdirSync(example()).filter((name) => !missing.includes(name));
  const sibling = async (name) =>
    names.includes(name) ? fileOf(name, readFileSync(example(name))) : undefined;
  const found = {};
  for (const name of names) {
    const { sentences, warnings } = await readPassages(readDocument, name, readFileSync(example(name)), {
      sibling,
    });
    expect(warnings).toEqual([]);
    if (sentences.length > 0) found[name] = sentences;
  }
  return found;
}

test('only the richest layer yields the text, and coordination can be seen through', async () => {
  const found = await sentencesByFile();
  expect(Object.keys(found)).toEqual(['energy.a']);
  const [sentence] = found['energy.a'];
  const words = coordinatedPhrases(sentence).map(({ positions }) => positions.map((i) => sentence[i].form));
  expect(words).toEqual([['Wind', 'energy']]);
});

test('without the analytical layer, the morphological one yields it', async () => {
  expect(Object.keys(await sentencesByFile('energy.a', 'energy.t'))).toEqual(['energy.m']);
  await expect(sentencesByFile('energy.a')).rejects.toThrow(
    'energy.t: has no words of its own, and energy.a is missing',
  );
});

test('a file named alone brings its lower layers and schemas', async () => {
  const files = await withCompanions([fileAt(example('energy.a'))]);
  expect(files.map(({ name }) => name)).toEqual(
    ['energy.a', 'a_schema.xml', 'energy.m', 'm_schema.xml'].map((name) => example(name)),
  );
});

const FS_HEADER = '@P form\n@P lemma\n@P tag\n@P afun\n@N ord\n\n';
const node = (form, lemma, tag, afun, ord) => `[${form},${lemma},${tag.padEnd(15, '-')},${afun},${ord}]`;

test.each([
  [
    'prepositions and the copula give way to content words',
    `${node('je', 'být', 'VB-S---3P-AA', 'Pred', 4)}(${node('Dům', 'dům', 'NNIS1', 'Sb', 1)}(${node('v', 'v-1', 'RR--6', 'AuxP', 2)}(${node('Brně', 'Brno_;G', 'NNNS6', 'Atr', 3)})),${node('nový', 'nový', 'AAIS1', 'Pnom', 5)})`,
    'dům/NOUN/5/nsubj v/ADP/3/case Brno/PROPN/1/nmod být/AUX/5/cop nový/ADJ/0/root',
  ],
  [
    'the first conjunct heads a coordination, and takes what is shared',
    `${node('a', 'a-1', 'J^', 'Coord', 3)}(${node('Nové', 'nový', 'AAIP1', 'Atr', 1)},${node('domy', 'dům', 'NNIP1', 'ExD_Co', 2)},${node('byty', 'byt', 'NNIP1', 'ExD_Co', 4)})`,
    'nový/ADJ/2/amod:shared dům/NOUN/0/root a/CCONJ/4/cc byt/NOUN/2/conj',
  ],
  [
    'a negated noun keeps its prefix',
    node('Nezávislosti', 'závislost_^(*3ý)', 'NNFS2-----N', 'ExD', 1),
    'nezávislost/NOUN/0/root',
  ],
  [
    'a counted noun heads its numeral',
    `${node('Pět', 'pět-1`5', 'Cn-S1', 'ExD', 1)}(${node('domů', 'dům', 'NNIP2', 'Atr', 2)})`,
    'pět/NUM/2/nummod:gov dům/NOUN/0/root',
  ],
])('in a Prague tree, %s', async (_, tree, expected) => {
  const { sentences } = await readPassages(
    readDocument,
    'a.fs',
    `${FS_HEADER}${node('#1', '#', 'Z#', 'AuxS', 0)}(${tree})\n`,
  );
  expect(
    sentences[0].map(({ lemma, upos, head, relation }) => [lemma, upos, head, relation].join('/')).join(' '),
  ).toBe(expected);
});

test('trees without tags are text for the tagger', async () => {
  const { passages } = await readPassages(readDocument, 'a.fs', `${FS_HEADER}[blows,ord=2]([Wind,ord=1])\n`);
  expect(passages).toEqual([{ kind: 'text', text: 'Wind blows' }]);
});
