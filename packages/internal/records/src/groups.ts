// A group is an element with the same path as an ancestor of some record, such as one statement in a bank's file. Each
// such path has a number, its group ID. A group that has no records is never envelope, or its content would appear in
// the results of the other groups.
import type { XmlElement, XmlName } from '@resultdoc/xml';

export const DOCUMENT_GROUP = 0;

export const expandedName = ({ uri, local }: XmlName): string => (uri === '' ? local : `{${uri}}${local}`);

export const localIn = (expanded: string): string => expanded.slice(expanded.lastIndexOf('}') + 1);

/** Gives a number to each path from the root that leads to records. */
export class GroupPaths {
  readonly #children: Array<Map<string, number>> = [new Map()];
  /** For each group ID, the elements on one way to such a group. */
  readonly #paths: XmlElement[][] = [[]];

  /** Gives the group ID of the children with this element's name, which are groups from now on. */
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

  pathTo(groupId: number): XmlElement[] {
    return this.#paths[groupId] as XmlElement[];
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
