import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { writeJournal, writeJournals } from './data.js';
import { floorOf } from './floor.js';
import { comparison, inTurns, RESULTDOC } from './measure.js';

interface Job {
  prepare(): void;
  files: number;
  ours: string;
  peer: keyof typeof PEERS;
  theirs: string;
}

export const PEERS: Record<'xslt3' | 'Saxon-HE' | 'xsltproc', string[]> = {
  xslt3: [process.execPath, fileURLToPath(import.meta.resolve('xslt3'))],
  'Saxon-HE': ['java', '-cp', process.env.SAXON_JAR ?? 'saxon-he-12.5.jar', 'net.sf.saxon.Transform'],
  xsltproc: ['xsltproc'],
};

const TRANSFORM = 'transform identity.xsl in.xml -o out';
const SAXON = '-xsl:identity.xsl -s:in.xml -o:out/main.xml';
const journal = (files: number): Pick<Job, 'prepare' | 'files'> => ({
  files,
  prepare: () => writeJournal('in.xml', files),
});

export const JOBS = {
  small: { ...journal(20), ours: TRANSFORM, peer: 'xslt3', theirs: SAXON },
  single: { ...journal(10_000), ours: TRANSFORM, peer: 'xslt3', theirs: SAXON },
  batch: {
    files: 10_000,
    prepare: () => writeJournals('in', 500, 20),
    ours: 'transform identity.xsl in -o out',
    peer: 'Saxon-HE',
    theirs: '-xsl:identity.xsl -s:in -o:out',
  },
  records: { ...journal(100_000), ours: `${TRANSFORM} --at article`, peer: 'Saxon-HE', theirs: SAXON },
  edits: {
    ...journal(100_000),
    ours: 'transform edits.xsl in.xml --at article -o out',
    peer: 'Saxon-HE',
    theirs: '-xsl:edits.xsl -s:in.xml -o:out/main.xml',
  },
  pages: {
    ...journal(100_000),
    ours: 'transform pages.xsl in.xml --at article -o out',
    peer: 'Saxon-HE',
    theirs: '-xsl:pages.xsl -s:in.xml -o:out/main.xml',
  },
  split: {
    ...journal(100_000),
    ours: 'split in.xml --at article --name {@id}.xml -o out',
    peer: 'xsltproc',
    theirs: '-o out/main.xml copy.xsl in.xml',
  },
} satisfies Record<string, Job>;

export function besidePeer(name: keyof typeof JOBS, runs: number): string {
  const job: Job = JOBS[name];
  job.prepare();
  const pairs = inTurns(runs, [...RESULTDOC, ...job.ours.split(' ')], [...PEERS[job.peer], ...job.theirs.split(' ')]);
  fs.rmSync('in', { recursive: true, force: true });
  if (pairs.some(([ours, theirs]) => ours.files !== job.files || ours.digest !== theirs.digest))
    throw new Error(`${name}: the outputs differ from ${job.peer}'s`);
  const floor = floorOf(job.files, /\S+\.xsl/.exec(job.ours)?.[0]);
  return `${comparison(pairs, job.peer)}. ${floor}`;
}
