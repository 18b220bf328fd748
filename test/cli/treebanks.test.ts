import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { scratchFolder, termloom } from '../support/command.ts';
import { conllu } from '../support/tagged-text.ts';

const cwd = scratchFolder({
  'a.ttg': conllu('<s>\nDer ART die\nRotor NN Rotor\nhm QQ hm'),
  'a.conllu': conllu(
    '# sent_id = s\n1 Rotors rotor NOUN _ Number=Plur 2 nsubj _ _\n2 turn turn VERB _ VerbForm=Inf 0 root _ _',
  ),
  'ring.conllu': conllu('1 a a X _ _ 2 dep _ _\n2 b b X _ _ 1 dep _ _'),
});
cpSync(packagePath('examples', 'treebank'), cwd, { recursive: true });

const run = (command) => termloom(command.split(' '), { cwd });
async function output(command) {
  const { status, stdout, stderr } = await run(command);
  expect(status, stderr).toBe(0);
  return stdout;
}
const relationsIn = async (file) =>
  (await output(`tree relations ${file}`))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('tagset', () => {
  test('explains a tag, and converts one', async () => {
    expect(await output('tagset NCFP000')).toContain('NCFP000\teagles\tNOUN\tGender=Fem|Number=Plur\t');
    expect(await output('tagset convert ART --to penn')).toBe('DT\n');
    expect(await output('tagset convert ART --to penn --strict')).toBe('JJ\n');
  });

  test('converts only the tags of a file, and reports those it does not know', async () => {
    const { stdout, stderr } = await run('tagset convert a.ttg --to penn');
    expect(stdout).toBe(conllu('<s>\nDer DT die\nRotor NN Rotor\nhm QQ hm'));
    expect(stderr).toContain('a.ttg: 1 token has a tag unknown to tagset stts: QQ (1)');
    expect(await output('tagset convert a.conllu --to penn')).toContain('\tNOUN\tNNS\tNumber=Plur\t');
  });
});

describe('tree', () => {
  test('prints effective relations, roots included', async () => {
    const nodes = await relationsIn('energy.t');
    expect(nodes[0]).toMatchObject({ id: 't1', eParents: [], eChildren: ['t1w5'] });
    expect(nodes.find(({ id }) => id === 't1w4').eChildren).toEqual(['t1w1', 't1w3']);
    expect(nodes.find(({ id }) => id === 't1w3').eParents).toEqual(['t1w4']);
  });

  test('converts to CoNLL-U, with universal or native heads', async () => {
    expect(await output('tree convert energy.t')).toContain(
      '1\tWind\twind\tNOUN\tNN\tNumber=Sing\t4\tnmod\t_\tAfun=Atr|Functor=RSTR',
    );
    await output('tree convert energy.a --out energy.fs.gz');
    expect(await output('tree convert energy.fs.gz --native')).toContain(
      '1\tWind\twind\tNOUN\tNN\tNumber=Sing\t2\tAtr\t',
    );
  });

  test('draws a tree, its analytical tree, CoNLL-U, or all trees', async () => {
    expect(await output('tree draw energy.t --current t2a1')).toMatch(/^<svg .*class="arrow".*stroke="red"/s);
    expect(await output('tree draw energy.t --tree 2 --analytical')).toContain('>AuxV<');
    expect(await output('tree draw a.conllu')).toContain('>nsubj<');
    await output('tree draw energy.t --all --out pictures');
    expect(readdirSync(join(cwd, 'pictures'))).toEqual(['0001.svg', '0002.svg']);
  });

  test('adds and deletes nodes, and assigns frames', async () => {
    await output('tree edit energy.t --node t2w4 --add-child --set functor=LOC --out edited.t');
    await output('tree edit edited.t --node t2w5 --delete --out edited.t');
    await output(
      'tree edit edited.t --node t2w4 --frame store-2 --frame store-3 --lexicon vallex.xml --out edited.t',
    );
    expect((await relationsIn('edited.t')).find(({ id }) => id === 't2w4').eChildren).toEqual([
      't2a1',
      't2a2',
    ]);
    const frames = (await output('tree frames edited.t --lexicon vallex.xml')).trim().split('\n').slice(1);
    expect(frames.map((row) => row.split('\t').slice(2, 5).join(' '))).toEqual([
      'store-1 no ACT(.n) PAT(.n) ?LOC(in[.n])',
      'store-2 yes ACT(.n) MANN(typical)',
      'store-3 yes ACT(.n) PAT(.n)',
    ]);
  });
});

test.each([
  ['tagset convert NN --to klingon', 2, 'unknown tagset "klingon"'],
  ['tagset convert missing.ttg --to ud', 1, 'neither a file nor a tag'],
  ['tree draw energy.t --tree 3', 1, 'no tree 3'],
  ['tree list a.ttg', 1, 'a.ttg: is neither'],
  ['tree list ring.conllu', 1, 'form a cycle'],
])('%s fails in one line', async (command, expected, reason) => {
  const { status, stderr } = await run(command);
  expect([status, stderr.trim().split('\n').length]).toEqual([expected, 1]);
  expect(stderr).toContain(reason);
});
