import { ELEMENT_NAME, type TreeNode } from '../node.ts';
import { formOf, labelOf, lemmaOf, tagOf } from '../surface/words.ts';
import { textsWithin } from '../values.ts';
import { edgeOf } from './edges.ts';
import { type Appearance, line, type Style } from './picture.ts';

/** A node of an analytical, universal or constituency tree: its word and label, and in full its lemma and tags. */
export function surfaceAppearance(node: TreeNode, style: Style): Appearance {
  const form = formOf(node);
  const label = labelOf(node) || (form ? '' : node.text(ELEMENT_NAME));
  const details = style === 'full' && form ? [lemmaOf(node), node.text('upos'), tagOf(node)] : [];
  const feats = style === 'full' ? node.text('feats').split('|') : [];
  return {
    shape: 'oval',
    fill: form ? 'tfa_f' : 'tfa_no',
    lines: [
      line([form || (node.parent ? '' : node.id || node.text('form')), 'text']),
      line(
        [label, 'afun'],
        [node.flag('is_member') && '_M', 'coappa'],
        [node.flag('is_parenthesis_root') && '_P', 'parenthesis'],
      ),
      ...details.map((detail, i) => line([detail, i === 0 ? 'detailheader' : 'complex'])),
      ...feats.map((feature) => line([feature, 'detail'])),
    ],
    hint: [...textsWithin(node)].map(([path, text]) => `${path}: ${text}`).join('\n'),
    edge: edgeOf(node),
    arrows: [],
  };
}
