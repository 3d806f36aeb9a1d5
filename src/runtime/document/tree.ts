/**
 * The leaves of a document, in a B-tree whose branches sum up what is under them.
 *
 * Full branches split and empty ones go; thin ones are not merged. The height is then logarithmic
 * in the number of leaves ever added, which is balance enough.
 */

import type { Extent, Leaf } from "./leaf.js";

const MAX_CHILDREN = 8;

/** What a search goes by. */
const BY_OFFSET = 0;
const BY_REACH = 1;
const BY_RANK = 2;
const BY_TOKEN = 3;

interface Branch extends Extent {
  children: Node[];
}

type Node = Branch | Leaf;

/** A leaf, and the sums of all that comes before it. */
export interface Finger {
  leaf: Leaf;
  rank: number;
  offset: number;
  /** The index of its first token. */
  index: number;
  lines: number;
  tail: number;
}

export class Tree {
  root: Branch;

  constructor(leaf: Leaf) {
    this.root = branchOf([leaf]);
  }

  /** The leaf that holds an offset, or the last one. */
  atOffset(offset: number): Finger {
    return this.find(offset, BY_OFFSET);
  }

  atToken(index: number): Finger {
    return this.find(index, BY_TOKEN);
  }

  atRank(rank: number): Finger {
    return this.find(rank, BY_RANK);
  }

  /** The first leaf whose tokens depend on the text at `offset` or after it. */
  reaching(offset: number): Finger {
    return this.find(offset, BY_REACH);
  }

  read(from: number, to: number): string {
    return from < to ? read(this.root, from, to) : "";
  }

  /** Puts at least one leaf in place of the ranks `from` up to `to`, and gives those it took out. */
  replace(from: number, to: number, leaves: Leaf[]): Leaf[] {
    const removed: Leaf[] = [];
    let { root } = this;
    splice(root, from, to, leaves, removed);
    while (root.children.length > MAX_CHILDREN) root = branchOf(split(root.children));
    while (root.children.length === 1 && root.children[0].children) root = root.children[0];
    this.root = root;
    return removed;
  }

  /** The first leaf that ends past `target`, or else the last. */
  private find(target: number, by: number): Finger {
    let node: Node = this.root;
    let rank = 0;
    let offset = 0;
    let index = 0;
    let lines = 0;
    let tail = 0;
    while (node.children) {
      const children: Node[] = node.children;
      node = children[0];
      for (let i = 1; i < children.length; i++) {
        let end = offset + (by === BY_REACH ? node.reach : node.length);
        if (by === BY_RANK) end = rank + node.leaves;
        else if (by === BY_TOKEN) end = index + node.count;
        if (end > target) break;
        rank += node.leaves;
        offset += node.length;
        index += node.count;
        lines += node.lines;
        tail = node.lines > 0 ? node.tail : tail + node.tail;
        node = children[i];
      }
    }
    return { leaf: node, rank, offset, index, lines, tail };
  }
}

function branchOf(children: Node[]): Branch {
  const branch = { length: 0, count: 0, leaves: 0, lines: 0, tail: 0, reach: 0, children };
  sumUp(branch);
  return branch;
}

function sumUp(branch: Branch): void {
  let length = 0;
  let count = 0;
  let leaves = 0;
  let lines = 0;
  let tail = 0;
  let reach = 0;
  for (const child of branch.children) {
    reach = Math.max(reach, length + child.reach);
    length += child.length;
    count += child.count;
    leaves += child.leaves;
    lines += child.lines;
    tail = child.lines > 0 ? child.tail : tail + child.tail;
  }
  branch.length = length;
  branch.count = count;
  branch.leaves = leaves;
  branch.lines = lines;
  branch.tail = tail;
  branch.reach = reach;
}

/** Shares nodes evenly among as few branches as will hold them. */
function split(nodes: Node[]): Branch[] {
  const parts = Math.ceil(nodes.length / MAX_CHILDREN);
  const bound = (part: number): number => Math.floor((part * nodes.length) / parts);
  return Array.from({ length: parts }, (_, i) => branchOf(nodes.slice(bound(i), bound(i + 1))));
}

/** `leaves` go where rank `from` was. The branch may be left too full or empty, for its parent. */
function splice(branch: Branch, from: number, to: number, leaves: Leaf[], removed: Leaf[]): void {
  const { children } = branch;
  let unfit = false;
  for (let i = 0, rank = 0; i < children.length && rank < to; i++) {
    const child = children[i];
    const first = rank;
    rank += child.leaves;
    if (rank <= from) continue;

    if (!child.children) {
      for (let j = i; j < Math.min(to, children.length); j++) removed.push(children[j] as Leaf);
      if (from >= 0 && to === i + 1 && leaves.length === 1) children[i] = leaves[0];
      else
        branch.children = children.slice(0, i).concat(from >= 0 ? leaves : [], children.slice(to));
      break;
    }
    splice(child, from - first, to - first, leaves, removed);
    unfit ||= isUnfit(child);
  }
  if (unfit) {
    branch.children = branch.children.flatMap((child) =>
      child.children && isUnfit(child) ? split(child.children) : child,
    );
  }
  sumUp(branch);
}

function isUnfit({ children }: Node): boolean {
  return children !== undefined && (children.length === 0 || children.length > MAX_CHILDREN);
}

function read(node: Node, from: number, to: number): string {
  if (!node.children) return node.units.substring(from, to);
  let units = "";
  for (let i = 0, offset = 0; i < node.children.length && offset < to; i++) {
    const child = node.children[i];
    if (offset + child.length > from) units += read(child, from - offset, to - offset);
    offset += child.length;
  }
  return units;
}
