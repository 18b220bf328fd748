// From the Prague style, where conjunctions, prepositions and the copula govern, to that of Universal
// Dependencies, where content words do. See Zeman (2015), "Slavic Languages in Universal Dependencies".

import type { Token } from '../../text/token.ts';
import { analyticalFunction, isCoordination, isMember } from '../coordination.ts';
import type { TreeNode } from '../node.ts';

/** Where a word goes. Without a `relation`, its analytical function will give one. */
export interface Attachment {
  head: TreeNode | undefined;
  relation?: string;
  /** It modifies every conjunct of its head's coordination. */
  isShared?: boolean;
}

const FUNCTION_WORDS = /^Aux[GKXYZ]$/;

/** Restructures one analytical tree. `tokens` holds its words, and its technical root has none. */
export class UniversalHeads {
  readonly attachments = new Map<TreeNode, Attachment>();
  /** A word that takes the place of a copula or a numeral also takes its function. */
  readonly functions = new Map<TreeNode, string>();
  readonly #tokens: ReadonlyMap<TreeNode, Token>;

  constructor(root: TreeNode, tokens: ReadonlyMap<TreeNode, Token>) {
    this.#tokens = tokens;
    const tops = (tokens.has(root) ? [root] : this.#childrenOf(root)).map((node) => this.#convert(node));
    const main = tops.find((node) => !this.#isPunctuation(node)) ?? tops[0];
    for (const node of tops) {
      this.attachments.set(node, node === main ? { head: undefined, relation: 'root' } : { head: main });
    }
  }

  functionOf(node: TreeNode): string {
    return this.functions.get(node) ?? analyticalFunction(node);
  }

  /** Attaches the words of a subtree to one another, and returns the one that heads them. */
  #convert(node: TreeNode): TreeNode {
    const children = this.#childrenOf(node);
    if (isCoordination(node) && children.some(isMember)) return this.#convertCoordination(node, children);
    const dependents = children.map((child) => this.#convert(child));
    const [successor, relation] = this.#successorOf(node, dependents) ?? [];
    const head = successor ?? node;
    for (const dependent of dependents) if (dependent !== head) this.attachments.set(dependent, { head });
    if (!successor) return node;

    // The words of a compound preposition hang on the first of them.
    const isPart = (one: TreeNode) => relation === 'case' && this.functionOf(one) === 'AuxP';
    const [first, ...rest] = [node, ...dependents.filter(isPart)].sort(
      (a, b) => this.#startOf(a) - this.#startOf(b),
    );
    this.attachments.set(first, { head, relation });
    for (const part of rest) this.attachments.set(part, { head: first, relation: 'fixed' });
    if (relation !== 'case' && relation !== 'mark') this.functions.set(head, this.functionOf(node));
    return head;
  }

  /** The dependent that Universal Dependencies puts above a word, and the word's relation to it. */
  #successorOf(node: TreeNode, dependents: TreeNode[]): [TreeNode, string] | undefined {
    const found = (relation: string, fits: (one: TreeNode) => boolean): [TreeNode, string] | undefined => {
      const successor = dependents.find(fits);
      return successor && [successor, relation];
    };
    const isArgument = (one: TreeNode) =>
      !this.functionOf(one).startsWith('Aux') && !this.#isPunctuation(one);
    const token = this.#tokens.get(node);
    if (this.functionOf(node) === 'AuxP') return found('case', isArgument);
    if (this.functionOf(node) === 'AuxC') return found('mark', isArgument);
    if (token?.lemma === 'být') return found('cop', (one) => this.functionOf(one) === 'Pnom');
    if (token?.upos !== 'NUM') return undefined;
    // Czech numerals from five up govern the counted noun, which is in the genitive.
    return found('nummod:gov', (one) => {
      const counted = this.#tokens.get(one);
      return one.parent === node && counted?.upos === 'NOUN' && counted.feats.includes('Case=Gen');
    });
  }

  #convertCoordination(node: TreeNode, children: TreeNode[]): TreeNode {
    const members = children.filter(isMember).map((member) => this.#convert(member));
    const [first, ...later] = members;
    const isApposition = analyticalFunction(node) === 'Apos';
    for (const member of later) {
      this.attachments.set(member, { head: first, relation: isApposition ? 'appos' : 'conj' });
    }
    const memberAfter = (one: TreeNode) =>
      members.find((member) => this.#startOf(member) > this.#startOf(one)) ?? first;
    this.attachments.set(node, { head: memberAfter(node), relation: 'cc' });
    for (const child of children.filter((one) => !isMember(one))) {
      const dependent = this.#convert(child);
      const joins = this.#isPunctuation(dependent) || FUNCTION_WORDS.test(this.functionOf(dependent));
      this.attachments.set(
        dependent,
        joins ? { head: memberAfter(dependent) } : { head: first, isShared: !isApposition },
      );
    }
    return first;
  }

  /** From left to right. A node without a word gives way to its own children. */
  #childrenOf(node: TreeNode): TreeNode[] {
    const words = node.children.flatMap((child) =>
      this.#tokens.has(child) ? [child] : this.#childrenOf(child),
    );
    return words.sort((a, b) => this.#startOf(a) - this.#startOf(b));
  }

  #startOf(node: TreeNode): number {
    return this.#tokens.get(node)?.start ?? 0;
  }

  #isPunctuation(node: TreeNode): boolean {
    return this.#tokens.get(node)?.upos === 'PUNCT';
  }
}
