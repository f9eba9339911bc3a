// Runs real stylesheets through resultdoc and a peer, and compares the sites. docs/conformance.md has the method.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { compareSites } from './compare.js';
import { DOCBOOK_XSL } from './docbook-xsl.js';
import { type Processor, resultdoc } from './processors.js';
import type { Site } from './site.js';
import { STATIC_SEARCH } from './static-search.js';
import { TEI } from './tei.js';
import { XSLTNG } from './xsltng.js';

const SITES = [TEI, ...DOCBOOK_XSL, STATIC_SEARCH, XSLTNG];

const USAGE = `Usage: npm run sites -- [--tei CLONE] [--xsltng CLONE] [--static-search CLONE] [--docbook-xsl FOLDER] [--in FOLDER]
  --tei            a clone of github.com/TEIC/Stylesheets
  --xsltng         a clone of github.com/docbook/xslTNG
  --static-search  a clone of github.com/projectEndings/staticSearch
  --docbook-xsl    DocBook XSL 1.79, which Debian has in /usr/share/xml/docbook/stylesheet/docbook-xsl
  --in             where to build the sites, and leave them. Default: a new temporary folder`;

const flags = [...SITES.map(({ flag }) => flag), 'in'];
const { values } = parseArgs({ options: Object.fromEntries(flags.map((flag) => [flag, { type: 'string' as const }])) });
const pathOf = (flag: string): string => path.resolve(process.env.INIT_CWD ?? '.', values[flag] as string);
const chosen = SITES.filter(({ flag }) => values[flag]);
if (chosen.length === 0) {
  console.error(USAGE);
  process.exit(2);
}
const top = values.in ? pathOf('in') : fs.mkdtempSync(path.join(os.tmpdir(), 'sites-'));

function folderFor(site: Site, part: string): string {
  const folder = path.join(top, site.name.replace(/\W+/g, '-'), part);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(path.join(folder, 'site'), { recursive: true });
  return folder;
}

function build(site: Site, processor: Processor, clone: string): { pages: string; seconds: string } {
  const folder = folderFor(site, processor.name);
  const start = performance.now();
  site.build(processor, clone, folder);
  return { pages: path.join(folder, 'site'), seconds: `${((performance.now() - start) / 1000).toFixed(1)} s` };
}

/** resultdoc builds twice, as the first time may have to compile. */
function judge(site: Site): boolean {
  const clone = site.prepare?.(pathOf(site.flag), folderFor(site, 'shared')) ?? pathOf(site.flag);
  const peer = build(site, site.peer, clone);
  const first = build(site, resultdoc(site.flags), clone);
  const second = build(site, resultdoc(site.flags), clone);
  const { files, differences } = compareSites(second.pages, peer.pages);
  console.log(`${site.name}: ${files - differences.length} of ${files} files agree with ${site.peer.name}`);
  console.log(`  resultdoc took ${first.seconds}, then ${second.seconds}. ${site.peer.name} took ${peer.seconds}`);
  for (const difference of differences.slice(0, 10)) console.log(`  ${difference}`);
  return files > 0 && differences.length === 0;
}

for (const site of chosen) {
  try {
    if (!judge(site)) process.exitCode = 1;
  } catch (error) {
    console.log(`${site.name} failed: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
console.log(`The sites are in ${top}`);
