// TrEd's stylesheets PML_T_Compact, which shows much by colour, and PML_T_Full, which spells it out for print.
import type { TreeDocument } from '../document.ts';
import type { TreeNode } from '../node.ts';
import { referencedId } from '../tectogrammatics/analytical-links.ts';
import { Fields, itemsOf, textsWithin } from '../values.ts';
import type { ColourName } from './colours.ts';
import { edgeOf } from './edges.ts';
import { type Appearance, type Arrow, line, type Run, type Stroke, type Style } from './picture.ts';

const FILLS = new Map<string, ColourName>([
  ['t', 'tfa_t'],
  ['f', 'tfa_f'],
  ['c', 'tfa_c'],
]);

/** Values that several grammatemes share, and that therefore need the grammateme's name. */
const AMBIGUOUS = /^(nr|nil|inher|\d)$/;
const DETAIL_LINE_CHARACTERS = 20;

export function tectogrammaticalAppearance(document: TreeDocument, node: TreeNode, style: Style): Appearance {
  const { arrows, distantLemmas } = coreferenceOf(document, node, style);
  const marks = ['is_dsp_root', 'is_name_of_person']
    .filter((flag) => node.flag(flag))
    .map((flag) => flag.slice(3));
  const quotations = itemsOf(node.get('quot')).filter((quotation) => quotation instanceof Fields);
  marks.push(...quotations.map((quotation) => `quot/${quotation.text('type')}`));
  const grammatemes = [...textsWithin(node.get('gram') ?? [])];
  const details = style === 'full' ? detailLines(grammatemes, marks) : [];
  return {
    shape: node.flag('is_generated') ? 'square' : 'oval',
    fill: FILLS.get(node.text('tfa')) ?? 'tfa_no',
    lines: node.parent
      ? [lemmaLine(node, style, distantLemmas), functorLine(node, style), typeLine(node), ...details]
      : [line([node.id, 'text']), typeLine(node)],
    hint: [node.id, ...grammatemes.map(([name, value]) => `${name}: ${value}`), ...marks].join('\n'),
    edge: edgeOf(node),
    arrows,
  };
}

function lemmaLine(node: TreeNode, style: Style, distantLemmas: string[]): Run[] {
  const isGreyed = style === 'compact' && node.flag('is_parenthesis');
  return line(
    [node.text('t_lemma'), isGreyed ? 'parenthesis' : 'text'],
    [node.has('sentmod') && `.${node.text('sentmod')}`, 'detail'],
    [distantLemmas.length > 0 && ` ${distantLemmas.join(' ')}`, 'coref'],
  );
}

function functorLine(node: TreeNode, style: Style): Run[] {
  const isFull = style === 'full';
  return line(
    [isFull && node.has('tfa') && `${node.text('tfa')}_`, 'tfa_text'],
    [node.texts('functor').join('|'), 'func'],
    [node.has('subfunctor') && `.${node.text('subfunctor')}`, 'subfunc'],
    [node.flag('is_state') && '.state', 'subfunc'],
    [isFull && node.flag('is_member') && '_M', 'coappa'],
    [isFull && node.flag('is_parenthesis') && '_P', 'parenthesis'],
  );
}

function typeLine(node: TreeNode): Run[] {
  const type = node.text('nodetype');
  return line(type === 'complex' ? [node.text('gram/sempos'), 'complex'] : [type, 'nodetype']);
}

function detailLines(grammatemes: [string, string][], marks: string[]): Run[][] {
  const lines: Run[][] = [];
  let length = Number.POSITIVE_INFINITY;
  for (const [name, value] of grammatemes.filter(([one]) => one !== 'sempos')) {
    const header = AMBIGUOUS.test(value) ? `${name}:` : '';
    const fits = length + header.length + value.length < DETAIL_LINE_CHARACTERS;
    const runs = line([fits && '.', 'detail'], [header, 'detailheader'], [value, 'detail']);
    if (fits) lines[lines.length - 1].push(...runs);
    else lines.push(runs);
    length = (fits ? length + 1 : 0) + header.length + value.length;
  }
  return [...lines, line([marks.join('.'), 'detail'])];
}

/** An arrow to another tree is short, and the lemma that it leads to joins the label. */
function coreferenceOf(
  document: TreeDocument,
  node: TreeNode,
  style: Style,
): { arrows: Arrow[]; distantLemmas: string[] } {
  const stroke = (colour: ColourName, dash?: Stroke['dash']): Stroke => ({
    colour,
    width: 1.2,
    dash: style === 'full' ? dash : undefined,
  });
  // PDT 3.0 gives textual coreference a type, so each reference sits in a structure.
  const typed = itemsOf(node.get('coref_text')).filter((link) => link instanceof Fields);
  const links: [string[], Stroke][] = [
    [
      [...node.texts('coref_text.rf'), ...typed.flatMap((link) => link.texts('target_node.rf'))],
      stroke('arrow_textual'),
    ],
    [node.texts('coref_gram.rf'), stroke('arrow_grammatical', 'dashed')],
    [node.texts('compl.rf'), stroke('arrow_compl', 'dot-dashed')],
  ];

  const arrows: Arrow[] = [];
  const distantLemmas: string[] = [];
  for (const [references, linkStroke] of links) {
    for (const target of references.map((reference) => document.nodesById().get(referencedId(reference)))) {
      if (!target) {
        arrows.push({ to: 'up', stroke: stroke('error') });
      } else if (target.root === node.root) {
        arrows.push({ to: target, stroke: linkStroke });
      } else {
        const isEarlier = document.trees.indexOf(target.root) < document.trees.indexOf(node.root);
        arrows.push({ to: isEarlier ? 'left' : 'right', stroke: linkStroke });
        distantLemmas.push(target.text('t_lemma'));
      }
    }
  }
  if (node.text('coref_special') === 'segm') arrows.push({ to: 'left', stroke: stroke('arrow_segm') });
  if (node.text('coref_special') === 'exoph') arrows.push({ to: 'up', stroke: stroke('arrow_exoph') });
  return { arrows, distantLemmas };
}
