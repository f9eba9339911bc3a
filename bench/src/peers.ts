import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeJournal, writeJournals, writeNotes } from './data.js';
import { comparison, inTurns, measure, RESULTDOC } from './measure.js';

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
  notes: {
    files: 1,
    prepare: () => writeNotes('in.xml', 4000),
    ours: 'transform notes.xsl in.xml -o out',
    peer: 'Saxon-HE',
    theirs: '-xsl:notes.xsl -s:in.xml -o:out/main.xml',
  },
} satisfies Record<string, Job>;

/** `checkout` is another build of resultdoc, which then takes the place of the peer. */
export function besidePeer(name: keyof typeof JOBS, runs: number, checkout: string | undefined): string {
  const job: Job = JOBS[name];
  const args = job.ours.split(' ');
  const ours = [...RESULTDOC, ...args];
  const other = checkout && [process.execPath, path.join(checkout, 'packages/cli/bin/resultdoc.js'), ...args];
  const peer = other ? 'the other build' : job.peer;
  // This fills the compile cache.
  writeJournal('in.xml', 1);
  writeJournals('in', 1, 1);
  for (const command of other ? [ours, other] : [ours]) measure(command);
  job.prepare();
  const pairs = inTurns(runs, ours, other || [...PEERS[job.peer], ...job.theirs.split(' ')]);
  fs.rmSync('in', { recursive: true });
  if (pairs.some(([own, theirs]) => own.files !== job.files || own.digest !== theirs.digest))
    throw new Error(`${name}: the outputs differ from ${peer}'s`);
  return comparison(pairs, peer);
}
