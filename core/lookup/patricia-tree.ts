/** A node is this many integers in a row, so that one step down the tree reads one cache line. */
const NODE_SIZE = 6;
const LABEL_START = 0;
/** The label's first unit in the low half, and its length in the high half. */
const LABEL_SHAPE = 1;
const CHILD = 2;
/** Two links. Siblings form a digital search tree on the bits of their first units, which needs no balancing. */
const SIBLINGS = 3;
const ENTRY = 5;
const MAX_LABEL_LENGTH = 0x7fff;

export const ROOT = 0;
export const NONE = -1;

export interface TreeData {
  nodes: Int32Array;
  labels: Uint16Array;
  size: number;
}

/**
 * A PATRICIA tree (Morrison 1968) over UTF-16 units, in two typed arrays. It numbers its keys from 0, in the
 * order they came. A place in it is a node, and how many units of the label that leads to it have been passed.
 */
export class PatriciaTree {
  #nodes: Int32Array;
  #labels: Uint16Array;
  #nodesEnd: number;
  #labelsEnd: number;
  #size: number;

  constructor(data?: TreeData) {
    this.#nodes = data?.nodes ?? Int32Array.of(0, 0, NONE, NONE, NONE, NONE);
    this.#labels = data?.labels ?? new Uint16Array();
    this.#nodesEnd = this.#nodes.length;
    this.#labelsEnd = this.#labels.length;
    this.#size = data?.size ?? 0;
  }

  get size(): number {
    return this.#size;
  }

  /** The key's number, which for a new key is the size before. */
  insert(key: string): number {
    let node = ROOT;
    for (let at = 0; at < key.length; ) {
      const link = this.#linkTo(node, key.charCodeAt(at));
      if (this.#nodes[link] === NONE) {
        const leaf = this.#addLeaf(key, at);
        this.#nodes[link] = leaf;
      }
      node = this.#nodes[link];
      const shared = this.#sharedLength(node, key, at);
      if (shared < this.labelLength(node)) this.#split(node, shared);
      at += shared;
    }
    if (this.#nodes[node + ENTRY] === NONE) this.#nodes[node + ENTRY] = this.#size++;
    return this.#nodes[node + ENTRY];
  }

  /** The key's number, or NONE. */
  find(key: string): number {
    let node = ROOT;
    for (let at = 0; at < key.length; at += this.labelLength(node)) {
      node = this.child(node, key.charCodeAt(at));
      if (node === NONE || this.#sharedLength(node, key, at) < this.labelLength(node)) return NONE;
    }
    return this.entry(node);
  }

  /** The child whose label begins with `unit`, or NONE. */
  child(node: number, unit: number): number {
    return this.#nodes[this.#linkTo(node, unit)];
  }

  /** In the code point order of their labels. */
  children(node: number): number[] {
    const first = this.#nodes[node + CHILD];
    const found = first === NONE ? [] : [first];
    for (const child of found) {
      for (const side of [0, 1]) {
        const sibling = this.#nodes[child + SIBLINGS + side];
        if (sibling !== NONE) found.push(sibling);
      }
    }
    return found.sort((a, b) => codePointRank(this.unitAt(a, 0)) - codePointRank(this.unitAt(b, 0)));
  }

  /** The number of the key that ends with this node's label, or NONE. */
  entry(node: number): number {
    return this.#nodes[node + ENTRY];
  }

  labelLength(node: number): number {
    return this.#nodes[node + LABEL_SHAPE] >>> 16;
  }

  unitAt(node: number, offset: number): number {
    return this.#labels[this.#nodes[node + LABEL_START] + offset];
  }

  /** Whether a label whose first unit stands at `at` goes on as the first `length` of `units` do. */
  labelStandsAt(node: number, units: Uint16Array, at: number, length: number): boolean {
    const count = this.labelLength(node);
    if (at + count > length) return false;
    for (let i = 1; i < count; i++) if (this.unitAt(node, i) !== units[at + i]) return false;
    return true;
  }

  label(node: number): string {
    const start = this.#nodes[node + LABEL_START];
    return Reflect.apply(
      String.fromCharCode,
      null,
      this.#labels.subarray(start, start + this.labelLength(node)),
    );
  }

  /** `node` and all below it, in code point order, each with the text that leads to its end. */
  *descendants(node: number, text: string): Generator<[node: number, text: string]> {
    const pending: [number, string][] = [[node, text]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      yield next;
      for (const child of this.children(next[0]).reverse())
        pending.push([child, next[1] + this.label(child)]);
    }
  }

  /**
   * A copy without spare room, in which siblings lie side by side and their descendants close behind: a walk then
   * misses the cache far less often. `renumber` can give the keys other numbers.
   */
  toData(renumber = (entry: number): number => entry): TreeData {
    const nodes = new Int32Array(this.#nodesEnd);
    const labels = new Uint16Array(this.#labelsEnd);
    let [nodesEnd, labelsEnd] = [0, 0];
    const parents: number[] = [];
    const copyWithSiblings = (original: number): number => {
      if (original === NONE) return NONE;
      const node = nodesEnd;
      nodesEnd += NODE_SIZE;
      for (let field = 0; field < NODE_SIZE; field++) nodes[node + field] = this.#nodes[original + field];
      nodes[node + LABEL_START] = labelsEnd;
      for (let i = 0; i < this.labelLength(original); i++) labels[labelsEnd++] = this.unitAt(original, i);
      if (nodes[node + ENTRY] !== NONE) nodes[node + ENTRY] = renumber(nodes[node + ENTRY]);
      for (let link = node + SIBLINGS; link < node + SIBLINGS + 2; link++)
        nodes[link] = copyWithSiblings(nodes[link]);
      parents.push(node);
      return node;
    };
    copyWithSiblings(ROOT);
    for (let parent = parents.pop(); parent !== undefined; parent = parents.pop()) {
      nodes[parent + CHILD] = copyWithSiblings(nodes[parent + CHILD]);
    }
    return { nodes, labels, size: this.#size };
  }

  /** Where the link to the child that begins with `unit` is, or would be. */
  #linkTo(parent: number, unit: number): number {
    const nodes = this.#nodes;
    let link = parent + CHILD;
    for (
      let bits = unit;
      nodes[link] !== NONE && (nodes[nodes[link] + LABEL_SHAPE] & 0xffff) !== unit;
      bits >>= 1
    ) {
      link = nodes[link] + SIBLINGS + (bits & 1);
    }
    return link;
  }

  #sharedLength(node: number, key: string, at: number): number {
    const most = Math.min(this.labelLength(node), key.length - at);
    let length = 1;
    while (length < most && this.unitAt(node, length) === key.charCodeAt(at + length)) length++;
    return length;
  }

  #addLeaf(key: string, at: number): number {
    const length = Math.min(key.length - at, MAX_LABEL_LENGTH);
    const start = this.#labelsEnd;
    this.#labelsEnd += length;
    this.#labels = withRoom(this.#labels, this.#labelsEnd);
    for (let i = 0; i < length; i++) this.#labels[start + i] = key.charCodeAt(at + i);
    return this.#addNode(start, length);
  }

  #addNode(labelStart: number, labelLength: number): number {
    const node = this.#nodesEnd;
    this.#nodesEnd += NODE_SIZE;
    this.#nodes = withRoom(this.#nodes, this.#nodesEnd).fill(NONE, node, this.#nodesEnd);
    this.#setLabel(node, labelStart, labelLength);
    return node;
  }

  #setLabel(node: number, start: number, length: number): void {
    this.#nodes[node + LABEL_START] = start;
    this.#nodes[node + LABEL_SHAPE] = this.#labels[start] | (length << 16);
  }

  /** The node keeps its place among its siblings; a new child takes the rest of its label and all below. */
  #split(node: number, length: number): void {
    const start = this.#nodes[node + LABEL_START];
    const lower = this.#addNode(start + length, this.labelLength(node) - length);
    this.#nodes[lower + CHILD] = this.#nodes[node + CHILD];
    this.#nodes[lower + ENTRY] = this.#nodes[node + ENTRY];
    this.#nodes[node + CHILD] = lower;
    this.#nodes[node + ENTRY] = NONE;
    this.#setLabel(node, start, length);
  }
}

/** Surrogates stand for the code points above all other units. */
function codePointRank(unit: number): number {
  return unit >= 0xd800 && unit < 0xe000 ? unit + 0x2800 : unit;
}

function withRoom<Numbers extends Int32Array | Uint16Array>(numbers: Numbers, length: number): Numbers {
  if (length <= numbers.length) return numbers;
  const larger = new (numbers.constructor as new (length: number) => Numbers)(Math.ceil(length * 1.25) + 64);
  larger.set(numbers);
  return larger;
}
