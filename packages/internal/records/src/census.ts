// Counts what paths select while an input streams past, so that a record can know its number and what its tree lacks.

import { attributeOf, isWhiteSpace, type XmlElement } from '@resultdoc/xml';
import { type DownwardPath, type DownwardStep, numberKey, passes } from '@resultdoc/xpath';
import { expandedName } from './groups.js';
import type { Numbers } from './xpath/contract.js';

/** Whether the white space among the children of an element is dropped. */
export type SpaceRule = (uri: string, local: string) => boolean;

/** What has been counted in the document, or in an element that is in no record. */
export interface NodeCounts {
  numbers: Numbers;
  /** By the key of each path, how many nodes it selects from here. They are final when the node has ended. */
  totals: Record<string, number>;
}

/** One path, as it is followed from one node. */
interface Search {
  path: DownwardPath;
  start: NodeCounts;
  key: string;
  /** What is left of each alternative for the children of the current element to match. */
  rests: DownwardStep[][];
}

interface Frame {
  counts: NodeCounts | undefined;
  searches: Search[];
  /** How many of its children have had each name. */
  namesakes: Map<string, number> | undefined;
  preservesSpace: boolean;
  stripsSpace: boolean;
}

const ends = (rests: DownwardStep[][], kind: string, local?: string, uri?: string): boolean =>
  rests.some((rest) => rest.length === 1 && passes((rest[0] as DownwardStep).test, kind, local, uri));

function count({ start, path }: Search): number {
  const total = (start.totals[path.key] ?? 0) + 1;
  start.totals[path.key] = total;
  return total;
}

/** What is left for the children of an element. */
function restsInside(rests: DownwardStep[][], { local, uri }: XmlElement): DownwardStep[][] {
  const inside = rests.flatMap((rest) => {
    const [step] = rest;
    const advances = step && rest.length > 1 && passes(step.test, 'element', local, uri);
    return [...(step?.isDeep ? [rest] : []), ...(advances ? [tailOf(rest)] : [])];
  });
  return inside.length > 1 ? [...new Set(inside)] : inside;
}

const tails = new WeakMap<DownwardStep[], DownwardStep[]>();

/** It is the same array each time, so that a rest which is reached in two ways is followed once. */
function tailOf(steps: DownwardStep[]): DownwardStep[] {
  if (!tails.has(steps)) tails.set(steps, steps.slice(1));
  return tails.get(steps) as DownwardStep[];
}

export class Census {
  readonly #paths: DownwardPath[];
  readonly #strips: SpaceRule | undefined;
  #frames: Frame[];
  /** How many elements are open inside one in which no path can select anything. */
  #skipped = 0;
  /** What has come of the text node that is under way. */
  #text: 'none' | 'space' | 'text' = 'none';

  constructor(paths: readonly DownwardPath[], strips: SpaceRule | undefined) {
    this.#paths = [...new Map(paths.map((path) => [path.key, path])).values()];
    this.#strips = strips;
    this.#frames = [this.#documentFrame()];
  }

  /** The counts of the element that has just begun, or of the document. */
  get current(): NodeCounts | undefined {
    return this.#top.counts;
  }

  open(element: XmlElement, isInRecord: boolean): void {
    const parent = this.#top;
    if (isInRecord && parent.searches.length === 0) {
      this.#skipped++;
      return;
    }
    this.#endText();
    const numbers: Record<string, number> = {};
    const searches: Search[] = [];
    for (const search of parent.searches) {
      if (ends(search.rests, 'element', element.local, element.uri)) numbers[search.key] = count(search);
      const rests = restsInside(search.rests, element);
      if (rests.length > 0) searches.push({ ...search, rests });
    }
    const counts = isInRecord ? undefined : { numbers, totals: {} };
    if (counts) {
      const name = expandedName(element);
      const number = (parent.namesakes?.get(name) ?? 0) + 1;
      parent.namesakes = (parent.namesakes ?? new Map()).set(name, number);
      numbers[numberKey(this.#frames.length - 1)] = number;
    }
    const space = this.#strips && attributeOf(element, 'xml:space');
    const preservesSpace = space === undefined ? parent.preservesSpace : space === 'preserve';
    const stripsSpace = !preservesSpace && this.#strips?.(element.uri, element.local) === true;
    this.#frames.push({ counts, searches, namesakes: undefined, preservesSpace, stripsSpace });
    this.#countAttributes(element, searches);
  }

  /** To be called after `open`, for an element that may hold records. */
  startSearches(element: XmlElement): void {
    const { counts, searches } = this.#top;
    const own = this.#searchesFrom(counts as NodeCounts, this.#frames.length - 1);
    this.#countAttributes(element, own);
    searches.push(...own);
  }

  close(): void {
    if (this.#skipped > 0) this.#skipped--;
    else {
      this.#endText();
      this.#frames.pop();
    }
  }

  text(text: string): void {
    if (this.#text === 'text' || text === '' || this.#top.searches.length === 0) return;
    this.#text = isWhiteSpace(text) ? 'space' : 'text';
  }

  leaf(kind: 'comment' | 'processing-instruction', target?: string): void {
    this.#endText();
    this.#countLeaf(kind, target);
  }

  endDocument(): void {
    this.#frames = [this.#documentFrame()];
  }

  get #top(): Frame {
    return this.#frames[this.#frames.length - 1] as Frame;
  }

  #documentFrame(): Frame {
    const counts = { numbers: {}, totals: {} };
    return {
      counts,
      searches: this.#searchesFrom(counts, 0),
      namesakes: undefined,
      preservesSpace: false,
      stripsSpace: true,
    };
  }

  #searchesFrom(start: NodeCounts, level: number): Search[] {
    return this.#paths.map((path) => {
      start.totals[path.key] = 0;
      return { path, start, key: numberKey(level, path), rests: path.alternatives };
    });
  }

  #countAttributes({ attributes }: XmlElement, searches: Search[]): void {
    for (const search of searches)
      for (const { local, uri } of attributes) if (ends(search.rests, 'attribute', local, uri)) count(search);
  }

  #countLeaf(kind: string, local?: string): void {
    for (const search of this.#top.searches) if (ends(search.rests, kind, local)) count(search);
  }

  #endText(): void {
    if (this.#text === 'text' || (this.#text === 'space' && !this.#top.stripsSpace)) this.#countLeaf('text');
    this.#text = 'none';
  }
}
