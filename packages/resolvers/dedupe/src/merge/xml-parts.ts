import { cannotMerge, difference, type Part, SharedFrame } from './frames.js';
import type { MergePath } from './merge-path.js';
import { type Outline, parseOutline } from './outline.js';

const ofRoots: typeof difference = (here, before) =>
  `the root element is ${here} here, and ${before} before. Put one element around each result`;
const ofWrappers: typeof difference = (here, before) =>
  `what is to be kept once must be the same in each, but is ${difference(here, before)}`;

/** `<rss><channel><item/></channel></rss>` looks as if `channel` should be there once. So does a `channel` with a fixed title. */
function wrapperSuspicion(text: string, root: Outline): Part['suspicion'] {
  const isSoleChild = ({ children, contentStart, contentEnd }: Outline, child = children[0]): child is Outline =>
    children.length === 1 &&
    (text.slice(contentStart, child?.start) + text.slice(child?.end, contentEnd)).trim() === '';
  const [wrapper] = root.children;
  const first = wrapper?.children[0];
  if (!isSoleChild(root, wrapper) || !first) return undefined;
  const sign = wrapper.tag + (isSoleChild(wrapper) ? first.name : text.slice(first.start, first.end));
  const advice = `has a <${wrapper.name}> for each result. For a single one, add \`mergeAt: '${wrapper.name}'\`. To keep them all, add \`mergeAt: '/${root.name}'\``;
  return { sign, isTelling: true, advice };
}

function headerSuspicion(text: string, { children: [first, second] }: Outline): Part['suspicion'] {
  const advice = `has the same <${first?.name}> for each result. To keep the first children once, give their number with \`mergeHeader\`. To keep them all, add \`mergeHeader: 0\``;
  return first && { sign: text.slice(first.start, first.end), isTelling: second !== undefined, advice };
}

/** `header` counts the first children of the element at `at`. Undefined unless the text is one element. */
export function xmlPart(text: string, at: MergePath | undefined, given: number | undefined): Part | undefined {
  const root = parseOutline(text);
  if (!root) return undefined;
  const [found, another] = at?.find(root) ?? [];
  if (another) throw cannotMerge(`\`mergeAt: '${at?.text}'\` matches more than one element of a result`);
  const { name, tag, start, end, contentStart, contentEnd, children } = found ?? root;
  // A result that `at` is not for has no header.
  const isMeant = found !== undefined || at === undefined;
  const header = isMeant ? (given ?? 0) : 0;
  const lastOfHeader = children[header - 1];
  if (header > children.length) throw cannotMerge(`<${name}> has fewer children than the ${header} of its header`);

  const content = text.slice(lastOfHeader?.end ?? contentStart, contentEnd);
  const before = text.slice(root.start, start) + tag + text.slice(contentStart, lastOfHeader?.end ?? contentStart);
  // The line break before an indented end tag belongs to that tag.
  const lastBreak = /^\n *(?:<|$)/.test(content) ? (/(?<=^|>)\n *$/.exec(content)?.[0] ?? '') : '';
  const surroundings = {
    start: text.slice(0, root.start) + before,
    end: `${lastBreak}</${name}>${text.slice(end)}`,
    shared: before + (found && found !== root ? `…</${name}>${text.slice(end, root.end)}` : ''),
    gap: '',
  };

  const suspicion =
    (at || header > 0 ? undefined : wrapperSuspicion(text, root)) ??
    (isMeant && given === undefined ? headerSuspicion(text, found ?? root) : undefined);
  return {
    text: content.slice(0, content.length - lastBreak.length),
    frame: new SharedFrame(surroundings, (found && found !== root) || header > 0 ? ofWrappers : ofRoots),
    suspicion,
    follows: { at: found !== undefined, header: header > 0 },
  };
}
