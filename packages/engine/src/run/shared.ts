import type { XmlReader } from '@resultdoc/xml';
import type { Compiled } from '../compiled.js';
import type { Job } from '../job.js';
import type { SefNode } from '../saxon-types.js';
import { type StripRule, stripRuleOf } from '../sef.js';
import { STRIP_ALL } from './documents.js';
import { Formats } from './formats.js';
import { Lookups } from './lookups.js';
import { parseForRuns } from './pattern-axes.js';
import { CopyingMode } from './subtree-marker.js';
import { noteStylesheet } from './unhooked-reads.js';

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
  const lookups = new Lookups(reader, job.stripSpace ? STRIP_ALL : strip, job.compiled, copyingModes);
  return { job, sef, reader, strip, formats, lookups, copyingModes, nested: new Map() };
}

/** Between the transformations of a job. */
export function nextUnit({ lookups, nested }: Shared): void {
  lookups.nextUnit();
  for (const inner of nested.values()) nextUnit(inner.shared);
}
