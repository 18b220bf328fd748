import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TreeNode } from '../../../core/treebanks/node.ts';
import { acceptsTree, determineNodeType } from '../../../core/treebanks/node-types.ts';
import { Alternatives, valueAt } from '../../../core/treebanks/values.ts';
import { fileOf } from '../../../formats/io/input-file.ts';
import { encodeTreeDocument, readTreeDocument } from '../../../formats/treebanks/backends.ts';
import { loadTreeDocument, saveTreeDocument } from '../../../formats/treebanks/on-disk.ts';
import { matchesContentPattern } from '../../../formats/treebanks/pml/content-pattern.ts';
import { scratchFolder } from '../../support/command.ts';
import { dump, dumpDocument } from '../../support/tree-dump.ts';

const NAMESPACE = 'http://ufal.mff.cuni.cz/pdt/pml/';
const TEXT = '<cdata format="any"/>';
const schemaOf = (body) => `<pml_schema xmlns="${NAMESPACE}schema/" version="1.1">${body}</pml_schema>`;
const instanceOf = (body, href = 's.xml', references = '') =>
  `<doc xmlns="${NAMESPACE}"><head><schema href="${href}"/><references>${references}</references></head>${body}</doc>`;

const TYPES = `
  <type name="text">${TEXT}</type>
  <type name="node"><structure role="#NODE">
    <member name="id" role="#ID" as_attribute="1" type="text"/>
    <member name="ord" role="#ORDER" type="text"/>
    <member name="hide" role="#HIDE" type="text"/>
    <member name="kind"><constant>plain</constant></member>
    <member name="tag"><alt type="text"/></member>
    <member name="rows"><list><list type="text"/></list></member>
    <member name="note"><sequence><text/><element name="b" type="text"/></sequence></member>
    <member name="link.rf" role="#KNIT" type="node"><cdata format="PMLREF"/></member>
    <member name="below" role="#CHILDNODES"><list type="node"/></member>
  </structure></type>`;
const ROOT = `<root name="doc"><sequence role="#TREES" content_pattern="meta?, tree*, end?">
  <element name="meta"><container><attribute name="by" required="1" type="text"/></container></element>
  <element name="tree" type="node"/><element name="end" type="text"/></sequence></root>`;
const SCHEMA = schemaOf(`<reference name="lower" readas="pml"/>${ROOT}${TYPES}`);

async function read(instance, others = {}) {
  const files = new Map(Object.entries({ 's.xml': SCHEMA, ...others }));
  const warnings = [];
  const sibling = async (path) => (files.has(path) ? fileOf(path, files.get(path)) : undefined);
  const options = { sibling, warn: (message) => warnings.push(message) };
  const document = await readTreeDocument(fileOf('a.xml', instance), options);
  const reload = async () => readTreeDocument(fileOf('b.xml', await encodeTreeDocument(document)), options);
  return { document, warnings, reload };
}

test('folded and unfolded lists, alternatives, constants and mixed content are read, and survive saving', async () => {
  const { document, reload } = await read(
    instanceOf(`<meta by="me"/>
      <tree id="a"><tag><AM>N</AM><AM>V</AM></tag><rows><LM><LM>1</LM><LM>2</LM></LM></rows>
        <below id="b"><tag><AM>A</AM></tag><note>x &amp; <b>y</b><b/></note><rows>3</rows></below></tree>
      <end>fin</end>`),
  );
  const note = [
    ['#TEXT', 'x & '],
    ['b', 'y'],
    ['b', ''],
  ];
  expect(dump(document.trees[0])).toEqual({
    '#name': 'tree',
    id: 'a',
    kind: 'plain',
    tag: { either: ['N', 'V'] },
    rows: [['1', '2']],
    '#children': [{ id: 'b', kind: 'plain', tag: 'A', rows: [['3']], note }],
  });
  expect(['tag', 'tag[2]', 'rows[1][-1]', 'rows/[2]'].map((path) => document.trees[0].text(path))).toEqual([
    'N',
    'V',
    '2',
    '',
  ]);
  expect(valueAt(document.pml.prolog[0].value, 'by')).toBe('me');
  expect(dumpDocument(await reload())).toEqual(dumpDocument(document));
});

test('any text survives saving', async () => {
  const text = fc.oneof(
    fc.string({ unit: 'grapheme-ascii', minLength: 1 }),
    fc.constantFrom('é\n<a>', ']]>', '\t"'),
  );
  const { document, reload } = await read(instanceOf('<tree id="a"/>'));
  await fc.assert(
    fc.asyncProperty(
      text,
      text,
      fc.array(fc.array(text, { maxLength: 2 }), { minLength: 1, maxLength: 2 }),
      async (id, tag, rows) => {
        document.trees[0]
          .set('id', id)
          .set('tag', new Alternatives([tag, id]))
          .set('ord', tag)
          .set('rows', rows);
        expect(dump((await reload()).trees)).toEqual(dump(document.trees));
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});

test('a field that the schema lacks stops the saving, where it would be lost', async () => {
  const { document } = await read(instanceOf('<tree id="a"/>'));
  document.trees[0].set('colour', 'red');
  await expect(encodeTreeDocument(document)).rejects.toThrow('no place for colour');
});

test.each([
  [`<doc xmlns="${NAMESPACE}"><tree/></doc>`, 'does not start with a <head>'],
  [instanceOf('', 'other.xml'), 'needs its schema other.xml'],
  [instanceOf('').replaceAll('doc', 'book'), 'its root is <book>'],
  [instanceOf('<tree><colour/></tree>'), 'allows no <colour> in <tree>'],
  [instanceOf('<tree><below><LM/><ord/></below></tree>'), '<ord> stands among <LM>'],
  [instanceOf('<tree><below><LM/>text</below></tree>'), 'holds elements, not text'],
  [instanceOf('<meta/>'), '<meta> lacks its by'],
])('%s is refused', async (instance, reason) => {
  await expect(read(instance)).rejects.toThrow(reason);
});

test('lesser faults are warnings, and a reference that leads nowhere stays', async () => {
  const { document, warnings } = await read(
    instanceOf('<end/><tree id="a"><link.rf>z</link.rf></tree><tree id="a"/>'),
  );
  expect(warnings.join('\n')).toMatch(/a occurs twice\n.*does not fit .*\n.*z leads nowhere/);
  expect(document.trees[0].text('link.rf')).toBe('z');
});

test('knitting follows references within and between files, even in a ring, and saving restores them', async () => {
  const lower = (href) => `<reffile id="l" name="lower" href="${href}"/>`;
  const { document } = await read(
    instanceOf(
      '<tree id="a"><link.rf>l#x</link.rf></tree><tree id="b"><link.rf>a</link.rf></tree>',
      's.xml',
      lower('low.xml.gz'),
    ),
    { 'low.xml': instanceOf('<tree id="x"><tag>N</tag></tree>', 's.xml', lower('low.xml')) },
  );
  expect(document.trees[1].text('link/link/tag')).toBe('N');
  expect(String(await encodeTreeDocument(document)).match(/(?<=<link\.rf>)[^<]+/g)).toEqual(['l#x', 'a']);
});

describe('a schema', () => {
  const base = schemaOf(`<revision>1.2</revision>${TYPES}`);
  const withSchema = (body, tree) =>
    read(instanceOf(tree), { 's.xml': schemaOf(body + ROOT), 'base.xml': base });

  test('imports a type with those it needs, and derives from it', async () => {
    const body = `<import schema="base.xml" type="node" minimal_revision="1.1.9"/>
      <derive type="node"><structure><member name="lemma" type="text"/><delete>tag</delete></structure></derive>`;
    expect((await withSchema(body, '<tree><lemma>x</lemma></tree>')).document.trees[0].text('lemma')).toBe(
      'x',
    );
    await expect(withSchema(body, '<tree><tag>x</tag></tree>')).rejects.toThrow('allows no <tag>');
  });

  test.each([
    ['<import schema="base.xml" minimal_revision="1.10"/>', 'cannot import revision 1.2'],
    ['<import schema="s.xml"/>', 'imports itself'],
    ['<import schema="base.xml" type="text"/>', 'there is no type node'],
    [`${TYPES}<type name="loop"><alt type="loop"/></type>`, 'contains only itself'],
  ])('with %s is refused', async (body, reason) => {
    await expect(withSchema(body, '')).rejects.toThrow(reason);
  });

  test('checks content patterns without backtracking', () => {
    expect(matchesContentPattern('a?, (b | c)+', ['c', 'b'])).toBe(true);
    expect(matchesContentPattern('((a*)*)*, b', Array(200).fill('a'))).toBe(false);
  });
});

describe('on disk', () => {
  test('references reach only files beside the instance, or given as resources', async () => {
    const folder = scratchFolder({ 's.xml': SCHEMA, 'data/up.xml': instanceOf('', '../s.xml') });
    const absolute = scratchFolder({
      'a.xml': instanceOf('', join(folder, 's.xml')),
      'b.xml': instanceOf('', `file://${folder}/s.xml`),
    });
    for (const path of [join(folder, 'data/up.xml'), join(absolute, 'a.xml'), join(absolute, 'b.xml')]) {
      await expect(loadTreeDocument(path)).rejects.toThrow('needs its schema');
      expect((await loadTreeDocument(path, { resources: [folder] })).backend).toBe('pml');
    }
  });

  test('a document saved elsewhere takes its schema along, and is compressed as its name says', async () => {
    const document = await loadTreeDocument(
      join(scratchFolder({ 's.xml': SCHEMA, a: instanceOf('<tree id="a"/>') }), 'a'),
    );
    const path = join(scratchFolder(), 'copy.gz');
    document.isUnsaved = true;
    await saveTreeDocument(document, path);
    const copy = await loadTreeDocument(path);
    expect([copy.format, document.isUnsaved]).toEqual(['gzipped PML', false]);
    expect(dumpDocument(copy)).toEqual(dumpDocument(document));
  });
});

describe('a document', () => {
  const idsOf = (nodes) => nodes.map(({ id }) => id).join('');
  const three = async () => (await read(instanceOf('<tree id="a"/><tree id="b"/><tree id="c"/>'))).document;

  test('has its list of trees edited, and its ids follow', async () => {
    const document = await three();
    document.moveTree(0, 2);
    document.swapTrees(0, 1);
    expect(idsOf(document.trees)).toBe('cba');
    document.setTree(TreeNode.of({ id: 'd' }), 1);
    document.destroyTree(0);
    expect([...document.nodesById().keys()]).toEqual(['d', 'a']);
    expect(() => document.moveTree(0, 2)).toThrow('outside a list of 2 trees');
    expect([idsOf(document.trees), document.isUnsaved]).toEqual(['da', false]);
  });

  test('is cloned with its metadata, without user data, and with trees if asked', async () => {
    const document = await three();
    document.metadata.set('notes', ['x']);
    document.userData.set('open', true);
    const copy = document.clone({ withTrees: true });
    copy.trees[0].set('id', 'z');
    copy.metadata.get('notes').push('y');
    expect([idsOf(document.trees), idsOf(copy.trees), idsOf(document.clone().trees)]).toEqual([
      'abc',
      'zbc',
      '',
    ]);
    expect([document.metadata.get('notes'), copy.userData.size]).toEqual([['x'], 0]);
  });

  test('lists nodes in order, without hidden subtrees, for a position brought into range', async () => {
    const { document } = await read(
      instanceOf(`<tree id="a"><ord>10</ord><below><LM id="b"><ord>9</ord></LM>
        <LM id="c"><ord>11</ord><hide>1</hide><below id="d"><ord>1</ord></below></LM></below></tree>`),
    );
    const current = document.nodesById().get('d');
    const [shown, all] = [
      document.nodes(7, { current }),
      document.nodes(-1, { current, includeHidden: true }),
    ];
    expect([idsOf(shown.nodes), shown.current.id, idsOf(all.nodes), all.current.id]).toEqual([
      'ba',
      'a',
      'dbac',
      'd',
    ]);
  });

  test('determines the types of new nodes, or offers the choice', async () => {
    const schema =
      schemaOf(`<root name="doc"><sequence role="#TREES"><element name="phrase" type="phrase"/></sequence></root>
      <type name="phrase"><container role="#NODE"><sequence role="#CHILDNODES">
        <element name="phrase" type="phrase"/><element name="word" type="word"/></sequence></container></type>
      <type name="word"><container role="#NODE">${TEXT}</container></type>`);
    const { document } = await read(instanceOf(''), { 's.xml': schema });
    const inner = document.newTree().attach(new TreeNode());
    const names = (...rest) => determineNodeType(document, ...rest).map(({ type }) => type.name);
    expect(names(inner)).toEqual(['phrase', 'word']);
    const leaf = inner.attach(new TreeNode());
    expect(names(inner)).toEqual(['phrase']);
    expect(names(leaf, (candidates) => candidates[1])).toEqual(['word']);
    expect(() => names(leaf.attach(new TreeNode()))).toThrow('allows no such node');
    expect([acceptsTree(document, inner), acceptsTree(document, leaf)]).toEqual([true, false]);
  });
});
