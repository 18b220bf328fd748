import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { nodeRelations } from '../../core/treebanks/node-relations.ts';
import { sentenceString } from '../../core/treebanks/tectogrammatics/analytical-links.ts';
import { deleteNode, deleteSubtree, newId, newNode } from '../../core/treebanks/tectogrammatics/edits.ts';
import { readTreebankDocument } from '../../formats/documents/treebank.ts';
import { fileOf } from '../../formats/io/input-file.ts';
import { encodeTreeDocument, readTreeDocument } from '../../formats/treebanks/backends.ts';
import { filesBeside, loadTreeDocument } from '../../formats/treebanks/on-disk.ts';
import { sharedData } from '../support/shared-data.ts';
import { readPassages } from '../support/tagged-text.ts';
import { dumpDocument } from '../support/tree-dump.ts';

const DOCUMENTS = [
  ...['sample0', 'sample1', 'sample2', 'sample9'].map((name) => ['pdt20', name]),
  ...['ln94206_1', 'mf920922_001'].map((name) => ['pdt30', name]),
];

const filesIn = (folder) => readdirSync(sharedData('pml', folder)).map((name) => `${folder}/${name}`);
const refuseWarning = (message) => expect.unreachable(message);

describe.each(DOCUMENTS)('%s/%s', async (folder, name) => {
  const oracle = JSON.parse(String(gunzipSync(readFileSync(sharedData('pml', 'oracle', `${name}.json.gz`)))));
  const document = await loadTreeDocument(sharedData('pml', folder, `${name}.t.gz`), { warn: refuseWarning });

  test('has every sentence, new id, relation and verb test', () => {
    const trees = document.trees.map((root) => ({
      id: root.id,
      sentence: sentenceString(document, root),
      newId: newId(root),
      nodes: root.subtree().map((node) => nodeRelations(document, node)),
    }));
    expect(trees).toEqual(oracle.trees);
  });

  test('has the same tree after every edit', () => {
    const edited = oracle.edits.map(({ op, node, tree }) => {
      const copy = document.clone();
      const root = copy.appendTree(document.nodesById().get(tree).clone());
      const created = { deleteNode, deleteSubtree, newNode }[op](copy, copy.nodesById().get(node));
      const after = root
        .subtree()
        .map((one) => [one.id, one.parent?.id ?? null, Number(one.text('deepord'))]);
      return { op, node, tree, after, created: created?.id };
    });
    expect(edited).toEqual(oracle.edits);
  });
});

test('the FS sample is parsed as the original parses it', async () => {
  const document = await loadTreeDocument(sharedData('pml', 'fs', 'ca01am.fs'));
  const { header, patterns, hint, tail } = document;
  const trees = document.trees.map((root, position) => ({
    valueLine: document.valueLine(position),
    nodes: root.subtree().map((node, _, all) => ({
      attributes: Object.fromEntries(node),
      parent: node.parent ? all.indexOf(node.parent) : null,
    })),
  }));
  expect({
    attributes: header.attributes,
    value: header.special('V'),
    order: header.special('N'),
    sentord: header.special('W'),
    patterns,
    hint,
    tail: tail.map((line) => `${line}\n`),
    trees,
  }).toEqual(JSON.parse(readFileSync(sharedData('pml', 'oracle', 'ca01am.json'), 'utf8')));
});

test.each(['small', 'fs', 'pdt20', 'pdt30'].flatMap(filesIn).filter((path) => !path.includes('schema')))(
  'saving and loading %s loses nothing',
  async (name) => {
    const path = sharedData('pml', name);
    const document = await loadTreeDocument(path, { warn: refuseWarning });
    const saved = fileOf(name, await encodeTreeDocument(document, { embedsSchema: name.includes('pdt30') }));
    const again = await readTreeDocument(saved, { sibling: filesBeside(path), warn: refuseWarning });
    expect(dumpDocument(again)).toEqual(dumpDocument(document));
  },
);

test.each(['pdt20', 'pdt30'])('as a corpus, %s has each sentence once, as a tree', async (folder) => {
  const sentences = [];
  for (const name of filesIn(folder)) {
    const path = sharedData('pml', name);
    const options = { sibling: filesBeside(path), warn: refuseWarning };
    sentences.push(
      ...(await readPassages(readTreebankDocument, name, readFileSync(path), options)).sentences,
    );
  }
  expect(sentences).toHaveLength(folder === 'pdt20' ? 54 + 57 + 51 + 23 : 11 + 10);
  for (const sentence of sentences) expect(sentence.filter(({ head }) => head === 0)).toHaveLength(1);
});
