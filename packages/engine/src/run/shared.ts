import type { XmlReader } from '@resultdoc/xml';
import type { Job } from '../job.js';
import type { SefNode } from '../saxon-types.js';
import { type StripRule, stripRuleOf } from '../sef.js';
import { STRIP_ALL } from './documents.js';
import { Formats } from './formats.js';
import { Lookups } from './lookups.js';

/** What the transformations of one stylesheet share on a thread. */
export interface Shared {
  job: Job;
  sef: SefNode;
  reader: XmlReader;
  /** What xsl:strip-space asks for. */
  strip: StripRule | undefined;
  formats: Formats;
  lookups: Lookups;
  /** The stylesheets that this one has run with fn:transform. */
  nested: Map<string, Shared>;
}

export function sharedOf(job: Job, reader: XmlReader): Shared {
  const sef = JSON.parse(job.compiled.sef);
  const strip = stripRuleOf(sef);
  const lookups = new Lookups(reader, job.stripSpace ? STRIP_ALL : strip, job.compiled);
  return { job, sef, reader, strip, formats: new Formats(job, sef, reader), lookups, nested: new Map() };
}

/** Between the transformations of a job. */
export function nextUnit({ lookups, nested }: Shared): void {
  lookups.nextUnit();
  for (const inner of nested.values()) nextUnit(inner);
}
