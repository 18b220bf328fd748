import { UsageError } from '../errors.ts';
import type { Condition, Pattern } from './pattern.ts';

const MAX_NODES = 100_000;

/** A node with conditions reads one token. A node without moves on for nothing. */
export interface AutomatonNode {
  id: number;
  conditions?: Condition[];
  next: AutomatonNode[];
}

export interface Automaton {
  nodes: AutomatonNode[];
  start: AutomatonNode;
  end: AutomatonNode;
}

/** Thompson's construction (1968), built from the pattern's end backwards. */
export function buildAutomaton(pattern: Pattern): Automaton {
  const nodes: AutomatonNode[] = [];
  const add = (next: AutomatonNode[], conditions?: Condition[]): AutomatonNode => {
    if (nodes.length >= MAX_NODES) throw new UsageError('the pattern is too large; repeat less, or split it');
    nodes.push({ id: nodes.length, conditions, next });
    return nodes[nodes.length - 1];
  };
  const build = (part: Pattern, after: AutomatonNode): AutomatonNode => {
    if (part.kind === 'token') return add([after], part.conditions);
    if (part.kind === 'sequence') return part.parts.reduceRight((next, one) => build(one, next), after);
    if (part.kind === 'choice') return add(part.parts.map((one) => build(one, after)));
    let first = after;
    if (part.most === null) {
      first = add([after]);
      first.next.push(build(part.part, first));
    }
    for (let i = part.least; i < (part.most ?? 0); i++) first = add([build(part.part, first), after]);
    for (let i = 0; i < part.least; i++) first = build(part.part, first);
    return first;
  };
  const end = add([]);
  return { nodes, start: build(pattern, end), end };
}

/** All that can be reached from these nodes without reading a token. */
export function closure(nodes: AutomatonNode[]): Set<AutomatonNode> {
  const reached = new Set(nodes);
  for (const node of reached) if (!node.conditions) for (const next of node.next) reached.add(next);
  return reached;
}
