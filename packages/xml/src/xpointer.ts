import type { XmlElement, XmlHandler } from './events.js';
import { Fault } from './fault.js';

function hasId({ attributes }: XmlElement, id: string): boolean {
  return attributes.some(
    ({ name, type, value }) => value === id && (type === 'ID' || name === 'xml:id' || name === 'id'),
  );
}

/** Passes on the one element that a shorthand or element() pointer names. */
export function pointerFilter(pointer: string, out: XmlHandler): XmlHandler & { found(): boolean } {
  const [, shorthand, start, steps = ''] = /^(?:([^\s()/]+)|element\(([^\s()/]*)((?:\/\d+)*)\))$/.exec(pointer) ?? [];
  const id = shorthand ?? start;
  if (id === undefined) throw new Fault(`xpointer="${pointer}" is not supported: use an ID, or element(/1/2)`);

  /** The child number of each open element, and last the number of children seen in the innermost. */
  const numbers = [0];
  let wanted = id ? undefined : steps.slice(1);
  let depth = 0;
  let found = false;
  return {
    found: () => found,
    open(element) {
      numbers.push((numbers.pop() as number) + 1);
      if (!found) {
        const path = numbers.join('/');
        if (wanted === undefined && hasId(element, id)) wanted = path + steps;
        found = path === wanted;
        if (found) depth = 1;
      } else if (depth > 0) depth++;
      numbers.push(0);
      if (depth > 0) out.open(element);
    },
    close(element) {
      numbers.pop();
      if (depth === 0) return;
      depth--;
      out.close(element);
    },
    text: (text) => depth > 0 && out.text(text),
    comment: (text) => depth > 0 && out.comment(text),
    instruction: (target, data) => depth > 0 && out.instruction(target, data),
  };
}
