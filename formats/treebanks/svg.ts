import { type Colours, DEFAULT_COLOURS } from '../../core/treebanks/drawing/colours.ts';
import {
  FONT_SIZE,
  LABEL_DROP,
  LINE_HEIGHT,
  layOut,
  type Place,
  textWidth,
} from '../../core/treebanks/drawing/layout.ts';
import type { Appearance, Arrow, Edge, Picture, Stroke } from '../../core/treebanks/drawing/picture.ts';
import { escapeAttribute, escapeXml } from '../io/xml/escape.ts';

interface Point {
  x: number;
  y: number;
}

const MARGIN = 24;
const MIN_WIDTH = 320;
const NODE_SIZE = 7;
const CURRENT_NODE_SIZE = 9;
const SHORT_ARROW = 22;
const ARROWHEAD = 7;
const DASHES = { dashed: '4 3', 'dot-dashed': '6 3 1 3' };
const DIRECTIONS = { left: { x: -1, y: 0 }, right: { x: 1, y: 0 }, up: { x: 0, y: -1 } };

/** A self-contained SVG, with the sentence above the tree. It has no script, style sheet or ids to clash in a page. */
export function formatTreeSvg(picture: Picture, colours: Colours = DEFAULT_COLOURS): string {
  const { places, ...size } = layOut(picture);
  const width = Math.max(size.width, MIN_WIDTH);
  const caption = wrapped(picture.caption, width);
  const top = MARGIN + caption.length * LINE_HEIGHT + SHORT_ARROW;
  const [edges, arrows, nodes]: string[][] = [[], [], []];
  for (const [node, appearance] of picture.nodes) {
    const place = places.get(node) as Place;
    const parent = node.parent && places.get(node.parent);
    if (parent) edges.push(...edgeBetween(place, parent, appearance.edge, colours));
    for (const arrow of appearance.arrows) {
      const target = typeof arrow.to === 'string' ? undefined : places.get(arrow.to);
      arrows.push(arrowFrom(place, target, arrow, colours));
    }
    nodes.push(nodeAt(place, appearance, node.id, node === picture.current, colours));
  }

  const whole = { width: Math.ceil(width + 2 * MARGIN), height: Math.ceil(top + size.height + MARGIN) };
  const frame = {
    xmlns: 'http://www.w3.org/2000/svg',
    ...whole,
    viewBox: `0 0 ${whole.width} ${whole.height}`,
  };
  const font = { 'font-family': 'Helvetica, Arial, sans-serif', 'font-size': FONT_SIZE };
  const content = [
    tag('title', {}, escapeXml(picture.caption)),
    tag('rect', { ...whole, fill: colours.background }),
    ...caption.map((text, i) =>
      tag('text', { x: MARGIN, y: MARGIN + i * LINE_HEIGHT, fill: colours.text }, escapeXml(text)),
    ),
    tag('g', { transform: `translate(${MARGIN} ${top})` }, block([...edges, ...arrows, ...nodes])),
  ];
  return `${tag('svg', { ...frame, role: 'img', ...font }, block(content))}\n`;
}

/** An edge leaves the parent below its label, so that it never runs through the words. */
function edgeBetween(child: Place, parent: Place, edge: Edge, colours: Colours): string[] {
  const end = { x: parent.x, y: parent.y + parent.height + 2 };
  const points = edge.length === 1 ? [child, end] : [child, between(child, end, 0.5), end];
  return edge.map((stroke, i) => path(`M${at(points[i])}L${at(points[i + 1])}`, stroke, colours));
}

function arrowFrom(start: Point, target: Point | undefined, { to, stroke }: Arrow, colours: Colours): string {
  const way = DIRECTIONS[typeof to === 'string' ? to : 'up'];
  const end = target ?? {
    x: start.x + way.x * (SHORT_ARROW + NODE_SIZE),
    y: start.y + way.y * (SHORT_ARROW + NODE_SIZE),
  };
  // Labels are below their nodes, so an arrow between nodes arches above both.
  const arch = Math.min(50, 20 + Math.abs(end.x - start.x) / 6);
  const control = target ? { x: (start.x + end.x) / 2, y: Math.min(start.y, end.y) - arch } : start;
  const length = Math.hypot(end.x - control.x, end.y - control.y);
  const [tip, base] = [NODE_SIZE - 2, NODE_SIZE - 2 + ARROWHEAD].map((back) =>
    between(end, control, back / length),
  );
  const corners = [1, -1].map((side) => ({
    x: base.x + side * 0.4 * (tip.y - base.y),
    y: base.y - side * 0.4 * (tip.x - base.x),
  }));
  const head = tag('polygon', { points: [tip, ...corners].map(at).join(' '), fill: colours[stroke.colour] });
  return tag(
    'g',
    { class: 'arrow' },
    path(`M${at(start)}Q${at(control)} ${at(base)}`, stroke, colours) + head,
  );
}

function nodeAt(
  { x, y }: Place,
  appearance: Appearance,
  id: string,
  isCurrent: boolean,
  colours: Colours,
): string {
  const size = isCurrent ? CURRENT_NODE_SIZE : NODE_SIZE;
  const paint = { fill: colours[appearance.fill], stroke: isCurrent ? colours.current : colours.text };
  const shape =
    appearance.shape === 'square'
      ? tag('rect', { x: x - size / 2, y: y - size / 2, width: size, height: size, ...paint })
      : tag('circle', { cx: x, cy: y, r: size / 2, ...paint });
  // The outline keeps a label legible where an arrow passes behind it.
  const outline = {
    stroke: colours.background,
    'stroke-width': 3,
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
  };
  const lines = appearance.lines.map((runs, i) => {
    const spans = runs.map(({ text, colour }) => tag('tspan', { fill: colours[colour] }, escapeXml(text)));
    return tag('text', { x, y: y + LABEL_DROP + (i + 1) * LINE_HEIGHT - 3 }, spans.join(''));
  });
  const label = tag('g', { 'text-anchor': 'middle', ...outline }, lines.join(''));
  return tag(
    'g',
    { class: 'node', 'data-id': id },
    tag('title', {}, escapeXml(appearance.hint)) + label + shape,
  );
}

function path(d: string, { colour, width, dash }: Stroke, colours: Colours): string {
  const dashes: Record<string, string> = dash ? { 'stroke-dasharray': DASHES[dash] } : {};
  return tag('path', { d, fill: 'none', stroke: colours[colour], 'stroke-width': width, ...dashes });
}

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.match(/\S{1,24}\s*/gu) ?? []) {
    if (lines.length > 0 && textWidth(lines[lines.length - 1] + word) <= width)
      lines[lines.length - 1] += word;
    else lines.push(word);
  }
  return lines.map((line) => line.trimEnd());
}

function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function at({ x, y }: Point): string {
  return `${rounded(x)},${rounded(y)}`;
}

function rounded(number: number): string {
  return String(Math.round(number * 10) / 10);
}

function block(elements: string[]): string {
  return `\n${elements.join('\n')}\n`;
}

/** `content` is markup, escaped already. */
function tag(name: string, attributes: Record<string, string | number>, content?: string): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? rounded(value) : escapeAttribute(value)}"`,
  );
  return `<${name}${pairs.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}
