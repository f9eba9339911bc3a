// A group is an element with the name and the place of an ancestor of some record, such as one statement in a bank's file.
// A group that has no records is never envelope, or its content would appear in the results of the other groups.
import type { XmlElement, XmlName } from '@resultdoc/xml';

export const DOCUMENT_PLACE = 0;

export const expandedName = ({ uri, local }: XmlName): string => (uri === '' ? local : `{${uri}}${local}`);

export const localIn = (expanded: string): string => expanded.slice(expanded.lastIndexOf('}') + 1);

/** Gives a number to each path from the root that leads to records. */
export class GroupPlaces {
  readonly #children: Array<Map<string, number>> = [new Map()];
  /** For each place, the elements on one way to it. */
  readonly #paths: XmlElement[][] = [[]];

  /** The place of the children with the name of this one, which are groups from now on. */
  add(parent: number, element: XmlElement): number {
    const name = expandedName(element);
    const children = this.#children[parent] as Map<string, number>;
    if (!children.has(name)) {
      children.set(name, this.#children.length);
      this.#children.push(new Map());
      this.#paths.push([...this.pathTo(parent), { ...element, attributes: [] }]);
    }
    return children.get(name) as number;
  }

  pathTo(place: number): XmlElement[] {
    return this.#paths[place] as XmlElement[];
  }

  /** Whether any group has this local name. */
  has(local: string): boolean {
    return this.#paths.some((path) => path.at(-1)?.local === local);
  }

  /** Undefined if no child with this name is known to hold records. */
  find(parent: number | undefined, name: string): number | undefined {
    return parent === undefined ? undefined : this.#children[parent]?.get(name);
  }
}
