import type { XmlReader } from '@resultdoc/xml';
import type { Compiled } from '../compiled.js';
import type { Job } from '../job.js';
import type { SefNode } from '../saxon-types.js';
import { type StripRule, stripRuleOf } from '../sef/declarations.js';
import { parseForRuns } from '../sef/pattern-axes.js';
import { mayKeepNodes } from '../short-cuts/dismantling/dismantle.js';
import { CopyingMode } from '../short-cuts/subtrees/marker.js';
import { noteStylesheet } from '../stand-ins/dependencies/unhooked-reads.js';
import { Formats } from './formats.js';
import { STRIP_ALL } from './trees/documents.js';
import { Lookups } from './trees/lookups.js';

/** What the transformations of one stylesheet share on a thread. */
export interface Shared {
  job: Job;
  sef: SefNode;
  reader: XmlReader;
  /** What xsl:strip-space asks for. */
  strip: StripRule | undefined;
  formats: Formats;
  lookups: Lookups;
  /** Those in which a subtree may pass by the engine. */
  copyingModes: CopyingMode[];
  mayKeepNodes: boolean;
  /** The stylesheets that this one has run with fn:transform. */
  nested: Map<string, { shared: Shared; noteAgain: () => void }>;
}

/** The engine prepares a SEF when it first runs it, so the same object serves every job of a stylesheet. */
const parsed = new WeakMap<Compiled, SefNode>();

export function sharedOf(job: Job, reader: XmlReader): Shared {
  const sef = parsed.get(job.compiled) ?? parseForRuns(job.compiled.sef);
  parsed.set(job.compiled, sef);
  if (job.tracksDependencies) noteStylesheet(reader.tracker, job.compiled);
  const strip = stripRuleOf(sef);
  const formats = new Formats(job, sef, reader);
  const names = job.compiled.facts?.copyingModes ?? [];
  const passesSubtrees = names.length > 0 && !formats.principal().isWrittenByEngine;
  const copyingModes = passesSubtrees ? names.map((each, index) => new CopyingMode(each, index)) : [];
  const lookups = new Lookups(reader, job.stripSpace ? STRIP_ALL : strip, job, copyingModes);
  return {
    job,
    sef,
    reader,
    strip,
    formats,
    lookups,
    copyingModes,
    mayKeepNodes: mayKeepNodes(job.compiled.contents),
    nested: new Map(),
  };
}

/** Between the transformations of a job. */
export function nextUnit({ lookups, nested }: Shared): void {
  lookups.nextUnit();
  for (const inner of nested.values()) nextUnit(inner.shared);
}
