// Times each idiom on a long list, beside Saxon-HE. The results must agree.
import fs from 'node:fs';
import { IDIOMS, type Idiom } from './idiom-table.js';
import { type Measure, measure, RESULTDOC } from './measure.js';
import { PEERS } from './peers.js';

const ITEMS = 20_000;
const WORDS = ['anvil', 'bellows', 'chisel', 'drill', 'file', 'gimlet', 'hammer'];

export function listOf(length: number): string {
  const word = (n: number): string => WORDS[n % WORDS.length] as string;
  const item = (n: number): string =>
    `<item id="x${n}" n="${n}" next="x${(n * 4099) % length}" kind="k${n % 800}"><sku>s${1e7 + n}</sku><title>${word(n)} ${n}</title><cost>${n % 89}.5</cost><text>A ${word(n + 1)} with <em>one ${word(n + 2)}</em>.</text></item>\n`;
  return `<shop><name>Tools</name>\n${Array.from({ length }, (_, n) => item(n)).join('')}</shop>`;
}

export const stylesheetOf = ({ body, top = '', version }: Idiom): string =>
  `<xsl:stylesheet version="${version ?? '3.0'}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:f="urn:f" exclude-result-prefixes="f">${top}<xsl:template match="/"><all>${body}</all></xsl:template></xsl:stylesheet>`;

/** `only` is a part of the names of those to run. */
export function idioms(only: string): string {
  fs.writeFileSync('list.xml', listOf(ITEMS));
  fs.writeFileSync('short.xml', listOf(1));
  const run = (command: string[], input: string): Measure =>
    measure([...command, '-xsl:idiom.xsl', `-s:${input}`, '-o:out/a1.xml']);
  const chosen = Object.entries(IDIOMS).filter(([name]) => name.includes(only));
  const lines = chosen.map(([name, idiom]) => {
    fs.writeFileSync('idiom.xsl', stylesheetOf(idiom));
    run(RESULTDOC, 'short.xml');
    const [ours, theirs] = [RESULTDOC, PEERS['Saxon-HE']].map((command) => run(command, 'list.xml')) as [
      Measure,
      Measure,
    ];
    if (ours.digest !== theirs.digest) throw new Error(`idioms: the results of "${name}" differ`);
    const [own, peer] = [ours.processorSeconds, theirs.processorSeconds];
    return `${name}: ${(own / peer).toFixed(2)}, as ${own.toFixed(1)} s and ${ours.megabytes.toFixed(0)} MB against ${peer.toFixed(1)} s`;
  });
  return `our processor time over Saxon-HE's, on ${ITEMS} items\n  ${lines.join('\n  ')}`;
}
