// A warm run of a real stylesheet: Debian's DocBook XSL cuts a book into pages, beside xsltproc.
import fs from 'node:fs';
import { comparison, inTurns, measure, RESULTDOC } from './measure.js';

const DOCBOOK = process.env.DOCBOOK_XSL ?? '/usr/share/xml/docbook/stylesheet/docbook-xsl';
const STYLESHEET = 'docbook/html/chunk.xsl';
const CHAPTERS = 20;

function chapter(n: number): string {
  const paragraph = `<para>The <emphasis>survey</emphasis> goes on in <xref linkend="a${(n + 1) % CHAPTERS}"/>.</para>`;
  return `<chapter id="a${n}"><title>Survey ${n}</title>${paragraph.repeat(10)}</chapter>\n`;
}

export function docbookPages(runs: number): string {
  const chapters = Array.from({ length: CHAPTERS }, (_, n) => chapter(n)).join('');
  fs.writeFileSync('book.xml', `<book><title>Surveys</title>\n${chapters}</book>`);
  const ours = [...RESULTDOC, 'transform', STYLESHEET, 'book.xml', '-o', 'out', '--param', 'use.id.as.filename=1'];
  const theirs = ['xsltproc', '--param', 'use.id.as.filename', '1', '-o', 'out/', STYLESHEET, 'book.xml'];
  fs.cpSync(DOCBOOK, 'docbook', { recursive: true, dereference: true });
  const cold = measure(ours);
  const pairs = inTurns(runs, ours, theirs);
  // The two write HTML differently. `npm run corpus` compares what the pages hold.
  if (pairs.flat().some(({ files }) => files !== CHAPTERS)) throw new Error('docbook: some pages are missing');
  fs.renameSync('docbook', 'moved');
  const moved = measure(ours.map((word) => (word === STYLESHEET ? word.replace('docbook', 'moved') : word)));
  const firstRuns = `The first run, which compiles, took ${cold.seconds.toFixed(0)} s, and the first after a move ${moved.seconds.toFixed(1)} s`;
  return `${comparison(pairs, 'xsltproc')}. ${firstRuns}`;
}
