import { sendCdata, type XmlElement, type XmlHandler } from '../events.js';
import { Fault } from '../fault.js';
import { type Inherited, inside } from './fix-up.js';

function hasId({ attributes }: XmlElement, id: string): boolean {
  return attributes.some(
    ({ name, type, value }) => value === id && (type === 'ID' || name === 'xml:id' || name === 'id'),
  );
}

export interface PointerFilter extends XmlHandler {
  /** What the element that was found inherits. Undefined until it is found. */
  found(): Inherited | undefined;
}

/** Passes on the one element that a shorthand or element() pointer names. */
export function pointerFilter(pointer: string, out: XmlHandler, document: Inherited): PointerFilter {
  const [, shorthand, start, steps = ''] = /^(?:([^\s()/]+)|element\(([^\s()/]*)((?:\/\d+)*)\))$/.exec(pointer) ?? [];
  const id = shorthand ?? start;
  if (id === undefined) throw new Fault(`xpointer="${pointer}" is not supported: use an ID, or element(/1/2)`);

  /** The child number of each open element, and last the number of children seen in the innermost. */
  const numbers = [0];
  let wanted = id ? undefined : steps.slice(1);
  let depth = 0;
  let found: Inherited | undefined;
  const inherited = [document];
  return {
    found: () => found,
    open(element) {
      numbers.push((numbers.pop() as number) + 1);
      if (!found) {
        const path = numbers.join('/');
        if (wanted === undefined && hasId(element, id)) wanted = path + steps;
        const outer = inherited.at(-1) as Inherited;
        if (path === wanted) {
          found = outer;
          depth = 1;
        }
        inherited.push(inside(element, outer));
      } else if (depth > 0) depth++;
      numbers.push(0);
      if (depth > 0) out.open(element);
    },
    close(element) {
      numbers.pop();
      inherited.pop();
      if (depth === 0) return;
      depth--;
      out.close(element);
    },
    text: (text) => depth > 0 && out.text(text),
    cdata: (text) => depth > 0 && sendCdata(out, text),
    comment: (text) => depth > 0 && out.comment(text),
    instruction: (target, data) => depth > 0 && out.instruction(target, data),
  };
}
