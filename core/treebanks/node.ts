import { UsageError } from '../errors.ts';
import { type Declaration, memberWithRole } from './schema.ts';
import { Fields } from './values.ts';

/** The field that holds the name of a node's element, where nodes stand in a sequence. */
export const ELEMENT_NAME = '#name';

/** A node of a tree: its fields, and its place among other nodes. */
export class TreeNode extends Fields {
  /** Its PML type, where the document has a schema. */
  type: Declaration | undefined;
  #parent: TreeNode | undefined;
  readonly #children: TreeNode[] = [];

  static of(fields: Record<string, string>, type?: Declaration): TreeNode {
    const node = new TreeNode(Object.entries(fields));
    node.type = type;
    return node;
  }

  /** Empty where the node has none. */
  get id(): string {
    return this.text(memberWithRole(this.type, '#ID')?.name ?? 'id');
  }

  get parent(): TreeNode | undefined {
    return this.#parent;
  }

  /** In stored order, which need not be the order of the words. */
  get children(): readonly TreeNode[] {
    return this.#children;
  }

  get root(): TreeNode {
    return this.ancestors().at(-1) ?? this;
  }

  /** From the parent up. */
  ancestors(): TreeNode[] {
    const ancestors: TreeNode[] = [];
    for (let node = this.#parent; node; node = node.#parent) ancestors.push(node);
    return ancestors;
  }

  /** This node and all below it, depth first. `skips` prunes a node together with its subtree. */
  subtree(skips?: (node: TreeNode) => boolean): TreeNode[] {
    const nodes: TreeNode[] = [];
    const waiting: TreeNode[] = [this];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      if (skips?.(node)) continue;
      nodes.push(node);
      for (let i = node.#children.length - 1; i >= 0; i--) waiting.push(node.#children[i]);
    }
    return nodes;
  }

  /** Moves `child` here, before the child now at `position` or else last. */
  attach(child: TreeNode, position = Number.POSITIVE_INFINITY): TreeNode {
    if (child === this || (child.#children.length > 0 && this.ancestors().includes(child))) {
      throw new UsageError('a node cannot be attached to its own subtree');
    }
    child.detach();
    this.#children.splice(position, 0, child);
    child.#parent = this;
    return child;
  }

  detach(): this {
    if (this.#parent) this.#parent.#children.splice(this.#parent.#children.indexOf(this), 1);
    this.#parent = undefined;
    return this;
  }

  /** A deep copy of the subtree, without a parent. */
  override clone(): TreeNode {
    const copy = new TreeNode(super.clone());
    copy.type = this.type;
    for (const child of this.#children) copy.attach(child.clone());
    return copy;
  }
}

/** Sorts stably by the number that `orderOf` finds in each node. */
export function sortedBy(nodes: readonly TreeNode[], orderOf: (node: TreeNode) => string): TreeNode[] {
  const numbered = nodes.map((node) => ({ node, order: Number(orderOf(node)) || 0 }));
  return numbered.sort((a, b) => a.order - b.order).map(({ node }) => node);
}
