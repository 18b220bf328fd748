import { expect, test } from 'vitest';
import { readDocument } from '../../../formats/documents/read.ts';
import { loadAnalyser } from '../../../formats/tagging/models/analyser.ts';
import { writeNaf } from '../../../formats/tagging/naf/write.ts';
import { readPassages } from '../../support/tagged-text.ts';

const read = (content, options) => readPassages(readDocument, 'input', content, options);
const term = (attributes, ...ids) =>
  `<term ${attributes}><span>${ids.map((id) => `<target id="${id}"/>`).join('')}</span></term>`;

test('KAF with its terms first, a term of two tokens, a compound and a token without a term', async () => {
  let language = '';
  const { sentences } = await read(
    `<KAF xml:lang="en"><terms>
      ${term('lemma="New York" pos="R" morphofeat="NNP unknown_lemma"', 'a', 'b')}
      <term lemma="windmill" pos="N" morphofeat="NNS"><span><target id="c"/></span>
        <component lemma="wind"><span><target id="a"/></span></component></term>
    </terms><text>
      <wf wid="a" sent="1" offset="0" length="3">New</wf><wf wid="b" sent="1" offset="4" length="4"><![CDATA[York]]></wf>
      <wf wid="d" sent="1" offset="8" length="1">!</wf><wf wid="c" sent="2">Windmills</wf>
    </text></KAF>`,
    {
      declareLanguage: (code) => {
        language = code;
      },
    },
  );
  expect(language).toBe('en');
  expect(sentences).toMatchObject([
    [
      { form: 'New', lemma: 'New York', tag: 'NNP', upos: 'PROPN', start: 0 },
      { form: 'York', lemma: 'New York', start: 4 },
      { form: '!', upos: 'PUNCT', start: 8 },
    ],
    [{ form: 'Windmills', lemma: 'windmill', upos: 'NOUN', feats: 'Number=Plur' }],
  ]);
});

test('a tag of no known tagset takes its word class from pos', async () => {
  const { sentences, warnings } = await read(
    `<NAF><text><wf id="a">rapido</wf></text><terms>${term('pos="G" morphofeat="QQ~7"', 'a')}</terms></NAF>`,
  );
  expect([sentences[0][0], warnings]).toMatchObject([{ upos: 'ADJ', tag: 'QQ~7', lemma: 'rapido' }, []]);
});

test.each([
  [
    '<NAF><text><wf id="a" sent="1">One</wf><wf id="b" sent="2">Two</wf><wf id="c" sent="2">more</wf></text></NAF>',
  ],
  ['<NAF><raw>One\nTwo more</raw></NAF>'],
])('a file without tags gives text to tag: %s', async (content) => {
  expect((await read(content)).passages).toEqual([{ kind: 'text', text: 'One\nTwo more' }]);
});

test('a file that is cut short is refused by name', async () => {
  await expect(read('<NAF><text><wf id="a">One</wf>')).rejects.toThrow(/^input.*not well-formed/);
});

test('what is written reads back the same, and its offsets count code points of the raw text', async () => {
  const sentences = (await loadAnalyser('en')).analyse('The 𠮷 blades <turn> & "stop".\nThey don\'t fail.');
  sentences[0][2].tag = 'NNS';
  const xml = [...writeNaf(sentences, { language: 'en', fileName: 'a "b".txt' })].join('');
  expect((await read(xml)).sentences).toEqual(sentences);
  expect(xml).toContain('offset="6" length="6">blades<');
});
