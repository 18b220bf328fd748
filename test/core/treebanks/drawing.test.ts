import { expect, test } from 'vitest';
import { colourSettingsIn, coloursWith } from '../../../core/treebanks/drawing/colours.ts';
import { layOut } from '../../../core/treebanks/drawing/layout.ts';
import { pictureOf } from '../../../core/treebanks/drawing/tree-picture.ts';
import { packagePath } from '../../../formats/io/package-path.ts';
import { loadTreeDocument } from '../../../formats/treebanks/on-disk.ts';
import { formatTreeSvg } from '../../../formats/treebanks/svg.ts';

const example = await loadTreeDocument(packagePath('examples', 'treebank', 'energy.t'));

function appearance(id, style?, changes = {}) {
  const document = example.clone({ withTrees: true });
  const node = document.nodesById().get(id);
  for (const [name, value] of Object.entries(changes)) node.setAt(name, value);
  return pictureOf(document, node.root, { style }).nodes.get(node);
}
const labelOf = ({ lines }) => lines.map((runs) => runs.map(({ text }) => text).join(''));

test.each([
  ['t1w5', {}, 'line_normal 1 dashed'],
  ['t1w6', {}, 'line_normal 2'],
  ['t1w6', { functor: 'RHEM' }, 'line_normal 1 dashed'],
  ['t1w6', { is_member: '1' }, 'error 2'],
  ['t1w2', {}, 'line_member 1, line_normal 3'],
  ['t1w1', {}, 'line_normal 3, line_member 1'],
  ['t1w1', { functor: 'DISJ' }, 'line_member 1'],
  ['t1w1', { is_member: '0' }, 'line_comm 1'],
])('the edge above %s with %j is %s', (id, changes, expected) => {
  expect(
    appearance(id, 'compact', changes)
      .edge.map((stroke) => Object.values(stroke).join(' '))
      .join(', '),
  ).toBe(expected);
});

test('the full style spells out what the compact one shows by colour', () => {
  expect(labelOf(appearance('t1w1'))).toEqual(['wind', 'RSTR', 'n.denot']);
  expect(labelOf(appearance('t1w1', 'full'))).toEqual(['wind', 'f_RSTR_M', 'n.denot', 'sg']);
  expect(labelOf(appearance('t2w4', 'full')).at(-1)).toBe('tense:nil');
  expect(appearance('t2a1')).toMatchObject({ shape: 'square', fill: 'tfa_t' });
});

test('coreference is an arrow to a node, towards another tree, or up to nowhere', () => {
  const [grammatical] = appearance('t2a1', 'full').arrows;
  expect([grammatical.to.id, grammatical.stroke.dash]).toEqual(['t2w1', 'dashed']);
  expect(appearance('t2w5').arrows).toMatchObject([{ to: 'left', stroke: { colour: 'arrow_textual' } }]);
  expect(labelOf(appearance('t2w5'))[0]).toBe('#PersPron energy');
  expect(
    appearance('t1w6', 'compact', { 'compl.rf': ['t2w1', 'gone'], coref_special: 'segm' }).arrows,
  ).toMatchObject([
    { to: 'right', stroke: { colour: 'arrow_compl' } },
    { to: 'up', stroke: { colour: 'error' } },
    { to: 'left', stroke: { colour: 'arrow_segm' } },
  ]);
});

test('nodes stand in their order, and labels in a row do not overlap', () => {
  const places = [...layOut(pictureOf(example, example.trees[1], { style: 'full' })).places];
  expect(places.map(([node]) => node.text('deepord')).join('')).toBe('012345');
  for (const [i, [, a]] of places.entries()) {
    for (const [, b] of places.slice(i + 1))
      expect(b.x - a.x).toBeGreaterThan(a.y === b.y ? (a.width + b.width) / 2 : 0);
  }
});

test('words stay text in the SVG, and colours must be colours', () => {
  const document = example.clone({ withTrees: true });
  document.trees[0].children[0].set('t_lemma', '<b>&').set('id', '"x');
  const svg = formatTreeSvg(
    pictureOf(document, document.trees[0]),
    coloursWith(colourSettingsIn('CustomColorfunc = "navy"')),
  );
  for (const part of ['&lt;b&gt;&amp;', 'data-id="&quot;x"', '<tspan fill="navy">PRED'])
    expect(svg).toContain(part);
  expect(() => coloursWith(['func=url(x)'])).toThrow('is not a colour');
});
