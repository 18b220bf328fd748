import { UsageError } from '../errors.ts';
import { FsHeader } from './fs-header.ts';
import { sortedBy, TreeNode } from './node.ts';
import { memberWithRole, type Schema, treeTypes } from './schema.ts';
import { cloneValue, type SequenceElement, type Value } from './values.ts';

/** A `reffile` in the head of a PML instance. The value `a#x` is the identifier `x` in the one whose id is `a`. */
export interface FileReference {
  id: string;
  name: string;
  href: string;
  /** Present when the schema has the file read as PML, and it was found. */
  document?: TreeDocument;
}

/** What a PML instance holds beside its trees. */
export interface PmlInstance {
  schema: Schema;
  /** Empty when the schema stands in the instance itself. */
  schemaHref: string;
  references: FileReference[];
  /** The content of the root element, such as `meta`, with the trees taken out. */
  root: Value;
  /** Where trees stand in a sequence, the other elements before and after the first tree. */
  prolog: SequenceElement[];
  epilog: SequenceElement[];
  /** Everything that had an identifier when the file was read, nodes or not. */
  identified: ReadonlyMap<string, Value>;
}

type Settable = 'name' | 'format' | 'backend' | 'encoding' | 'header' | 'pml' | 'hint' | 'patterns' | 'tail';
export type DocumentProperties = Partial<Pick<TreeDocument, Settable | 'trees' | 'isUnsaved'>>;

/** Words ordered from here on are not part of the sentence. */
const OUTSIDE_SENTENCE = 999;

/** A list of trees, with the PML schema or FS header that describes their nodes. Positions count from 0. */
export class TreeDocument {
  name = '';
  /** A description for people, such as `gzipped PML`. */
  format = '';
  /** The name of the backend that saves it. */
  backend = 'fs';
  encoding: string | undefined;
  header = new FsHeader();
  pml: PmlInstance | undefined;
  /** TrEd's tool tip and node labels, and the lines after an FS file's trees. */
  hint = '';
  patterns: string[] = [];
  tail: string[] = [];
  /** Copied by `clone`. */
  metadata = new Map<string, unknown>();
  /** Neither saved nor copied. */
  readonly userData = new Map<string, unknown>();
  readonly appData = new Map<string, unknown>();
  /** For the application to set. Loading and saving clear it. */
  isUnsaved = false;
  currentTree = 0;
  currentNode: TreeNode | undefined;
  #trees: TreeNode[] = [];
  #nodesById: Map<string, TreeNode> | undefined;

  constructor(properties: DocumentProperties = {}) {
    Object.assign(this, properties);
  }

  get trees(): readonly TreeNode[] {
    return this.#trees;
  }

  set trees(roots: readonly TreeNode[]) {
    this.#trees = [...roots];
    this.forgetIds();
  }

  clone({ withTrees = false } = {}): TreeDocument {
    const { name, format, backend, encoding, header, hint, pml } = this;
    const copy = new TreeDocument({ name, format, backend, encoding, header, hint });
    const cloneElements = (elements: SequenceElement[]) =>
      elements.map((element) => ({ ...element, value: cloneValue(element.value) }));
    copy.pml = pml && {
      ...pml,
      references: pml.references.map((reference) => ({ ...reference })),
      root: cloneValue(pml.root),
      prolog: cloneElements(pml.prolog),
      epilog: cloneElements(pml.epilog),
    };
    copy.patterns = [...this.patterns];
    copy.tail = [...this.tail];
    copy.metadata = structuredClone(this.metadata);
    if (withTrees) copy.trees = this.#trees.map((root) => root.clone());
    return copy;
  }

  insertTree(root: TreeNode, position: number): TreeNode {
    this.#splice(this.#checked(position, 1), 0, root);
    return root;
  }

  appendTree(root: TreeNode): TreeNode {
    return this.insertTree(root, this.#trees.length);
  }

  setTree(root: TreeNode, position: number): TreeNode {
    this.#splice(this.#checked(position, 1), 1, root);
    return root;
  }

  /** Inserts an empty tree, of the schema's type where there is just one. */
  newTree(position = this.#trees.length): TreeNode {
    const [only, another] = this.pml ? treeTypes(this.pml.schema) : [];
    return this.insertTree(TreeNode.of({}, another ? undefined : only?.type), position);
  }

  deleteTree(position: number): TreeNode {
    return this.#splice(this.#checked(position), 1)[0];
  }

  /** Deletes a tree and empties its nodes. */
  destroyTree(position: number): void {
    for (const node of this.deleteTree(position).subtree()) node.detach().clear();
  }

  swapTrees(first: number, second: number): void {
    const [a, b] = [this.#trees[this.#checked(first)], this.#trees[this.#checked(second)]];
    [this.#trees[first], this.#trees[second]] = [b, a];
  }

  /** Afterwards the tree stands at `to`. */
  moveTree(from: number, to: number): void {
    this.#checked(to);
    this.insertTree(this.deleteTree(from), to);
  }

  /** A tree's nodes from left to right, and `current` if that is one of them, or else the root. */
  nodes(
    position: number,
    options: { current?: TreeNode; includeHidden?: boolean } = {},
  ): { nodes: TreeNode[]; current: TreeNode | undefined } {
    const root = this.#trees.at(Math.max(0, Math.min(position, this.#trees.length - 1)));
    const nodes = root ? this.orderedNodes(root, options) : [];
    return { nodes, current: options.current && nodes.includes(options.current) ? options.current : root };
  }

  orderedNodes(root: TreeNode, { includeHidden = false } = {}): TreeNode[] {
    const isHidden = (node: TreeNode) => /^(hide|true|1)$/.test(this.#special(node, '#HIDE', 'H'));
    const nodes = root.subtree(includeHidden ? undefined : (node) => node !== root && isHidden(node));
    return sortedBy(nodes, (node) => this.#special(node, '#ORDER', 'N'));
  }

  /** The words of a tree's sentence, which only an FS header says where to find. */
  values(position: number): string[] {
    const [value, sentenceOrder] = [this.header.special('V'), this.header.special('W')];
    const orderOf = (node: TreeNode) =>
      sentenceOrder ? node.text(sentenceOrder) : this.#special(node, '#ORDER', 'N');
    return sortedBy(this.#trees[this.#checked(position)].subtree(), orderOf)
      .filter((node) => !(Number(orderOf(node)) >= OUTSIDE_SENTENCE))
      .map((node) => (value ? node.text(value) : ''))
      .filter((word) => word !== '' && word !== '???');
  }

  /** Such as `1/2: Wind turns the rotor`. */
  valueLine(position: number, { withNumbers = true } = {}): string {
    return (withNumbers ? `${position + 1}/${this.#trees.length}: ` : '') + this.values(position).join(' ');
  }

  nodesById(): ReadonlyMap<string, TreeNode> {
    if (this.#nodesById) return this.#nodesById;
    const nodes = this.#trees.flatMap((root) => root.subtree()).filter((node) => node.id !== '');
    this.#nodesById = new Map(nodes.map((node) => [node.id, node]));
    return this.#nodesById;
  }

  /** Call this after adding, removing or renaming nodes directly. The methods here do so themselves. */
  forgetIds(): void {
    this.#nodesById = undefined;
  }

  #special(node: TreeNode, role: string, kind: 'N' | 'H'): string {
    const name = memberWithRole(node.type, role)?.name ?? this.header.special(kind);
    return name ? node.text(name) : '';
  }

  #splice(position: number, count: number, ...roots: TreeNode[]): TreeNode[] {
    this.forgetIds();
    return this.#trees.splice(position, count, ...roots.map((root) => root.detach()));
  }

  #checked(position: number, beyondLast = 0): number {
    if (Number.isInteger(position) && position >= 0 && position < this.#trees.length + beyondLast)
      return position;
    throw new UsageError(`position ${position} is outside a list of ${this.#trees.length} trees`);
  }
}
