import { cannotMerge, difference, fixedFrame, type Part, SharedFrame, shown } from './frames.js';

const JOINED = fixedFrame('', '', '');

const ofHeaders: typeof difference = (here, before) => `the header is ${difference(here, before)}`;

/** `header` counts lines. */
export function textPart(text: string, header: number | undefined): Part {
  if (text === '') return { text, frame: JOINED, isEmpty: true, follows: { header: true } };
  if (header === undefined) {
    const [line = ''] = /^[^\n]*\S[^\n]*\n/.exec(text) ?? [];
    const advice = `has the line ${shown(line.trimEnd())} at the start of each result. To keep it once, add \`mergeHeader: 1\`. To keep them all, add \`mergeHeader: 0\``;
    return { text, frame: JOINED, suspicion: line ? { sign: line, isTelling: text !== line, advice } : undefined };
  }
  if (header === 0) return { text, frame: JOINED };
  const lines = text.split('\n', header);
  if (lines.length < header) throw cannotMerge(`this one has fewer lines than the ${header} of its header`);
  const start = text.slice(0, lines.join('\n').length + 1);
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const rows = text.slice(start.length);
  // The rows of the next result begin on a line of their own.
  const gap = rows === '' || rows.endsWith('\n') ? '' : lineEnd;
  const surroundings = {
    start: start.endsWith('\n') ? start : start + lineEnd,
    end: '',
    shared: start.replace(/\r?\n$/, ''),
    gap,
  };
  return { text: rows, frame: new SharedFrame(surroundings, ofHeaders), follows: { header: true } };
}
