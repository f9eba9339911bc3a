// The analysis does not know the nodes of an input. It knows which region of a record's tree a node may lie in.
import { type Axis, type NodeTest, passes } from '@resultdoc/xpath';
import type { RecordShape } from '../contract.js';

export type RegionKind =
  | 'ancestor'
  | 'record'
  | 'inside'
  /** An attribute of an ancestor. */
  | 'attribute'
  /** A child of an ancestor that holds no records, and what is below such a child. */
  | 'header'
  | 'in-header'
  /** The same, where only a loop over the whole document would come to it. It is not in the tree. */
  | 'left-out'
  /** A node of another tree, or an item that is no node. */
  | 'foreign';

export interface Region {
  readonly kind: RegionKind;
  /** An attribute and a header have the level of their ancestor. */
  readonly level: number;
}

export type Match = 'yes' | 'maybe' | 'no';

export const FOREIGN: Region = { kind: 'foreign', level: 0 };
export const LEFT_OUT: Region = { kind: 'left-out', level: 0 };

export const isAncestor = ({ kind }: Region): boolean => kind === 'ancestor';
export const isHeader = ({ kind }: Region): boolean => kind === 'header' || kind === 'in-header';
export const isInSource = ({ kind }: Region): boolean => kind !== 'foreign' && kind !== 'left-out';

/** The nodes that lie this deep in a record, or deeper, are one region. */
const DEEPEST = 3;

const unique = (regions: Region[]): Region[] => [...new Set(regions)];

/** The regions of the trees of one shape, and the axes between them. */
export class Regions {
  readonly shape: RecordShape;
  readonly recordLevel: number;
  readonly #all = new Map<string, Region>();

  constructor(shape: RecordShape) {
    this.shape = shape;
    this.recordLevel = shape.ancestors.length + 1;
  }

  /** The region of a level on the way from the document node into the record. */
  at(level: number): Region {
    if (level < this.recordLevel) return this.#region('ancestor', level);
    if (level === this.recordLevel) return this.#region('record', level);
    return this.#region('inside', Math.min(level, this.recordLevel + DEEPEST));
  }

  along(axis: Axis, from: readonly Region[]): Region[] {
    const children = (regions: readonly Region[]): Region[] => unique(regions.flatMap((each) => this.#children(each)));
    const parents = (regions: readonly Region[]): Region[] => unique(regions.flatMap((each) => this.#parents(each)));
    switch (axis) {
      case 'self':
        return [...from];
      case 'child':
        return children(from);
      case 'parent':
        return parents(from);
      case 'attribute':
      case 'namespace':
        return unique(from.flatMap((each) => this.#attributes(each)));
      case 'descendant':
        return closure(children(from), children);
      case 'descendant-or-self':
        return closure(from, children);
      case 'ancestor':
        return closure(parents(from), parents);
      case 'ancestor-or-self':
        return closure(from, parents);
      case 'following-sibling':
      case 'preceding-sibling':
        return children(parents(from));
      case 'following':
      case 'preceding':
        return closure(closure(from, parents), children);
    }
  }

  match({ kind, level }: Region, test: NodeTest): Match {
    if (kind === 'attribute') return ['attribute', 'namespace', 'node'].includes(test.kind) ? 'maybe' : 'no';
    if (kind === 'foreign') return 'maybe';
    if (kind === 'ancestor' && level === 0) return test.kind === 'node' || test.kind === 'document-node' ? 'yes' : 'no';
    if (test.kind === 'document-node') return 'no';
    if (kind === 'left-out') return this.#mayBeLeftOut(test) ? 'maybe' : 'no';
    if (kind === 'header') return this.#mayBeInHeader(level, test) ? 'maybe' : 'no';
    if (kind !== 'ancestor' && kind !== 'record') return 'maybe';
    if (test.kind !== 'element') return test.kind === 'node' ? 'yes' : 'no';
    if (kind === 'record') return this.mayBeRecord(test) ? 'maybe' : 'no';
    const name = this.shape.ancestors[level - 1];
    if (!name) return 'maybe';
    return passes(test, 'element', name.local, name.uri) ? 'yes' : 'no';
  }

  mayBeRecord({ local }: NodeTest): boolean {
    return local === undefined || this.shape.records.some((name) => name === '*' || name === local);
  }

  #mayBeLeftOut({ kind, local }: NodeTest): boolean {
    const { headerNames } = this.shape;
    if (!headerNames || local === undefined) return headerNames?.length !== 0;
    return headerNames.includes(kind === 'attribute' ? `@${local}` : local);
  }

  /** An element with the same path as a record, or as an ancestor of one, is never a part of the header. */
  #mayBeInHeader(level: number, test: NodeTest): boolean {
    if (test.kind !== 'element') return test.kind !== 'attribute';
    if (level === 0) return false;
    const { ancestors } = this.shape;
    if (test.local === undefined || ancestors[0] === undefined) return true;
    return level === ancestors.length ? !this.mayBeRecord(test) : this.match(this.at(level + 1), test) === 'no';
  }

  #children(region: Region): Region[] {
    const { kind, level } = region;
    if (kind === 'ancestor') return [this.at(level + 1), this.#region('header', level)];
    if (kind === 'record' || kind === 'inside') return [this.at(level + 1)];
    if (isHeader(region)) return [this.#region('in-header', level)];
    return kind === 'attribute' ? [] : [region];
  }

  #attributes(region: Region): Region[] {
    if (!isAncestor(region)) return this.#children(region);
    return region.level === 0 ? [] : [this.#region('attribute', region.level)];
  }

  #parents(region: Region): Region[] {
    const { kind, level } = region;
    if (kind === 'foreign') return [region];
    if (kind === 'left-out') return [region, ...this.shape.ancestors.map((_, index) => this.at(index + 1))];
    if (kind === 'attribute' || kind === 'header') return [this.at(level)];
    if (kind === 'in-header') return [region, this.#region('header', level)];
    if (level === 0) return [];
    return level === this.recordLevel + DEEPEST ? [region, this.at(level - 1)] : [this.at(level - 1)];
  }

  #region(kind: RegionKind, level: number): Region {
    const key = `${kind} ${level}`;
    if (!this.#all.has(key)) this.#all.set(key, { kind, level });
    return this.#all.get(key) as Region;
  }
}

function closure(start: readonly Region[], next: (regions: Region[]) => Region[]): Region[] {
  const all = new Set(start);
  // The set grows while it is read.
  for (const region of all) for (const found of next([region])) all.add(found);
  return [...all];
}
