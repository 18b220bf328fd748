// What a drawing of a tree shows, before anything has a position.
import type { TreeNode } from '../node.ts';
import type { ColourName } from './colours.ts';

export const STYLES = ['compact', 'full'] as const;
export type Style = (typeof STYLES)[number];

export interface Stroke {
  colour: ColourName;
  width: number;
  dash?: 'dashed' | 'dot-dashed';
}

/** A stretch of a label in one colour. */
export interface Run {
  text: string;
  colour: ColourName;
}

export interface Arrow {
  /** A node of the same tree, or the way that a short arrow points. */
  to: TreeNode | 'left' | 'right' | 'up';
  stroke: Stroke;
}

/** The edge to a node's parent: one stroke, or its lower and its upper half. */
export type Edge = [whole: Stroke] | [lower: Stroke, upper: Stroke];

export interface Appearance {
  shape: 'oval' | 'square';
  fill: ColourName;
  lines: Run[][];
  /** Shown under the pointer. */
  hint: string;
  edge: Edge;
  arrows: Arrow[];
}

export interface Picture {
  caption: string;
  /** From left to right. */
  nodes: Map<TreeNode, Appearance>;
  current?: TreeNode;
}

/** A line of a label from pairs of text and colour. Each text but the first starts with its own separator. */
export function line(...runs: [text: string | false, colour: ColourName][]): Run[] {
  return runs.flatMap(([text, colour]) => (text ? [{ text, colour }] : []));
}
