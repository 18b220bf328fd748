import { UsageError } from '../../errors.ts';
import type { TreeDocument } from '../document.ts';
import type { TreeNode } from '../node.ts';
import { Alternatives } from '../values.ts';
import { referencedId } from './analytical-links.ts';

/** One sense of a word in a lexicon such as PDT-Vallex, with the complements that it takes. */
export interface ValencyFrame {
  id: string;
  lemma: string;
  /** `V`, `N`, `A` or `D`. */
  pos: string;
  /** Such as `ACT(.1) PAT(.4) ?ADDR(.3)`, where `?` marks what is optional. */
  elements: string;
  example: string;
  /** A retired frame is listed only for a node that still has it. */
  isRetired: boolean;
}

const POS_BY_SEMANTIC_POS = new Map(Object.entries({ v: 'V', n: 'N', adj: 'A', adv: 'D' }));

export class ValencyLexicon {
  readonly #framesById = new Map<string, ValencyFrame>();
  readonly #framesByLemma = new Map<string, ValencyFrame[]>();

  constructor(frames: Iterable<ValencyFrame>) {
    for (const frame of frames) {
      this.#framesById.set(frame.id, frame);
      const key = lemmaKey(frame.lemma);
      this.#framesByLemma.set(key, [...(this.#framesByLemma.get(key) ?? []), frame]);
    }
  }

  frame(id: string): ValencyFrame | undefined {
    return this.#framesById.get(referencedId(id));
  }

  /** The frames in use for a lemma, in one part of speech if that is given. */
  framesOf(lemma: string, pos?: string): ValencyFrame[] {
    const frames = this.#framesByLemma.get(lemmaKey(lemma)) ?? [];
    return frames.filter((frame) => !frame.isRetired && (!pos || frame.pos === pos));
  }

  /** The frames that a node may take, by its `t_lemma` and `gram/sempos` unless overridden, and those it has. */
  framesFor(node: TreeNode, override: { lemma?: string; pos?: string } = {}): ValencyFrame[] {
    const pos = override.pos ?? POS_BY_SEMANTIC_POS.get(node.text('gram/sempos').split('.')[0]);
    const assigned = assignedFrameIds(node).flatMap((id) => this.frame(id) ?? []);
    return [...new Set([...this.framesOf(override.lemma ?? node.text('t_lemma'), pos), ...assigned])];
  }
}

/** Trees write a reflexive verb as `vrátit_se`, and lexicons as `vrátit se`. */
function lemmaKey(lemma: string): string {
  return lemma.replaceAll('_', ' ');
}

export function assignedFrameIds(node: TreeNode): string[] {
  return node.texts('val_frame.rf').map(referencedId);
}

/** Replaces a node's frames. Several are alternatives, and none takes its frame away. */
export function assignFrames(
  document: TreeDocument,
  node: TreeNode,
  frameIds: string[],
  lexicon: ValencyLexicon,
): void {
  const unknown = frameIds.find((id) => !lexicon.frame(id));
  if (unknown !== undefined) throw new UsageError(`the lexicon has no frame ${unknown}`);
  if (!node.type?.members.has('val_frame.rf')) throw new UsageError(`node ${node.id} cannot have a frame`);
  const prefix = document.pml?.references.find(({ name }) => name === 'vallex')?.id ?? 'v';
  const references = frameIds.map((id) => `${prefix}#${referencedId(id)}`);
  if (references.length === 0) node.delete('val_frame.rf');
  else node.set('val_frame.rf', references.length === 1 ? references[0] : new Alternatives(references));
}
