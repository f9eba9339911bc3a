import { ResultDocError } from '@resultdoc/core';
import { once } from '@resultdoc/core/internal';
import { displayName } from '@resultdoc/disk';
import type { XmlReader } from '@resultdoc/xml';
import QuickLRU from 'quick-lru';
import type { Compiled } from '../compiled.js';
import { noteStylesheet } from '../integration/dependencies/untracked-reads.js';
import type { Job } from '../job.js';
import { Memo } from '../memo.js';
import { CopyingMode } from '../optimizations/subtrees/marker.js';
import type { SefNode } from '../saxon-types.js';
import { readStripRule, type StripRule } from '../sef/declarations.js';
import { parseForRuns } from '../sef/pattern-axes.js';
import { Formats, readsParameters } from './formats.js';
import { foldersOfJob } from './readable-folders.js';
import { STRIP_ALL } from './trees/documents.js';
import { Lookups } from './trees/lookups.js';

const KEPT_NESTED_STYLESHEETS = 64;

/** A user's compiler reads these types, and the newer ones refuse quick-lru's own. */
interface Cache<T> {
  get(key: string): T | undefined;
  set(key: string, value: T): unknown;
  values(): Iterable<T>;
}

/** What the transformations of one stylesheet share on a thread. */
export interface Shared {
  job: Job;
  sef: SefNode;
  reader: XmlReader;
  /** What xsl:strip-space asks for. */
  strip: StripRule | undefined;
  formats: Formats;
  lookups: Lookups;
  /** The modes in which a subtree may bypass the engine. */
  copyingModes: CopyingMode[];
  /** The folders that the stylesheet and its parameters open to names that it computes. */
  folders(): string[];
  /** Why each such name may not be read, or else the empty string. */
  refusals: Memo<string>;
  /** The stylesheets that this one has run with fn:transform. */
  nested: Cache<{ shared: Shared; noteAgain: () => void }>;
}

/** What depends on the stylesheet alone. */
interface Prepared extends Pick<Shared, 'sef' | 'strip' | 'copyingModes'> {
  /** By the caller's overrides. Undefined if they depend on a file, which may change from one job to the next. */
  formats: Memo<Formats> | undefined;
}

/** The engine prepares a SEF when it first runs it, so the same object serves every job of a stylesheet. */
const prepared = new WeakMap<Compiled, Prepared>();

function prepare({ sef: text, metadata }: Compiled): Prepared {
  const sef = parseForRuns(text);
  return {
    sef,
    strip: readStripRule(sef),
    copyingModes: (metadata?.copyingModes ?? []).map((names, index) => new CopyingMode(names, index)),
    formats: metadata && !readsParameters(metadata) ? new Memo() : undefined,
  };
}

/** No rule can correct a stylesheet that another program has compiled. */
function refuseUncorrected({ compiled: { metadata, contents, reads }, allowUncorrected }: Job): void {
  if (metadata || allowUncorrected || contents.faultyFunctions.length === 0) return;
  const calls = contents.faultyFunctions.map((name) => `${name}()`).join(', ');
  const cause = `${reads[0] ? displayName(reads[0]) : 'The stylesheet'} was compiled by another program, and calls ${calls}, for which SaxonJS can give wrong values`;
  throw new ResultDocError(
    'RDRN0006',
    `${cause}. Give its source instead. To run it all the same, add \`allowUncorrected\``,
  );
}

export function prepareShared(job: Job, reader: XmlReader): Shared {
  refuseUncorrected(job);
  const own = prepared.get(job.compiled) ?? prepare(job.compiled);
  prepared.set(job.compiled, own);
  if (job.tracksDependencies) noteStylesheet(reader.tracker, job.compiled);
  const { sef, strip } = own;
  const newFormats = (): Formats => new Formats(job, sef, reader);
  const formats =
    own.formats?.get(JSON.stringify([job.serialization, job.principalSerialization]), newFormats) ?? newFormats();
  const copyingModes = own.copyingModes.length > 0 && formats.principal().isWrittenByEngine ? [] : own.copyingModes;
  const lookups = new Lookups(reader, job.stripSpace ? STRIP_ALL : strip, job, copyingModes);
  return {
    job,
    sef,
    reader,
    strip,
    formats,
    lookups,
    copyingModes,
    folders: once(() => foldersOfJob(job)),
    refusals: new Memo(),
    nested: new QuickLRU({ maxSize: KEPT_NESTED_STYLESHEETS }),
  };
}

/** Between the transformations of a job. */
export function nextTask({ lookups, nested }: Shared): void {
  lookups.nextTask();
  for (const inner of nested.values()) nextTask(inner.shared);
}
