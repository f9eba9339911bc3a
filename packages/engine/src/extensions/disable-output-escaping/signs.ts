// Marks in the text of a variable would change its string value. So there, an empty processing instruction stands
// before the text, and says which text it is for. A copy takes it along to the result, and xsl:value-of leaves it
// behind, as in xsltproc.
import { createHash, randomUUID } from 'node:crypto';
import { type EngineNode, INSTRUCTION, type Item, TEXT } from '../../saxon-types.js';

/** No input can know it. */
const SECRET = `unescaped-${randomUUID()}`;

let isInUse = false;

const targetFor = (text: string): string => `${SECRET}.${text.length}.${createHash('sha1').update(text).digest('hex')}`;

/** The target of the processing instruction. */
export function signFor(text: string): string {
  isInUse = true;
  return targetFor(text);
}

const isSign = (item: Item | undefined): boolean =>
  (item as EngineNode | undefined)?.nodeType === INSTRUCTION && (item as EngineNode).target.startsWith(SECRET);

function follow(sign: EngineNode, next: EngineNode | null | undefined, mark: (text: string) => string): void {
  const length = Number(sign.target.split('.')[1]);
  const text = next?.nodeType === TEXT ? next.data.slice(0, length) : '';
  if (next && targetFor(text) === sign.target) next.data = mark(text) + next.data.slice(length);
}

function followBelow(parent: EngineNode, mark: (text: string) => string): void {
  const signs: EngineNode[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    if (isSign(child)) signs.push(child);
    else followBelow(child, mark);
  }
  for (const sign of signs) {
    follow(sign, sign.nextSibling, mark);
    parent.removeChild(sign);
  }
}

/** Takes the signs out of a result, and marks the text that each is for. */
export function followSigns(items: Item[], mark: (text: string) => string): Item[] {
  if (!isInUse) return items;
  for (const [index, item] of (items as EngineNode[]).entries()) {
    if (isSign(item)) follow(item, items[index + 1] as EngineNode | undefined, mark);
    else followBelow(item, mark);
  }
  return items.filter((item) => !isSign(item));
}
