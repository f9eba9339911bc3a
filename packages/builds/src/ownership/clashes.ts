// How the builds of a config can get in each other's way: by writing one file, or by reading what is out of date.

import fs from 'node:fs';
import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import type { ConfiguredBuild } from '../options.js';
import type { SiblingBuild } from './siblings.js';

const ADVICE = 'Give one of them another name, or set "ifExists" in the later build to say which is to win';

/** Called with each file that is about to be written, and the digest of its new content. */
export type ClashCheck = (file: string, digest: string) => void;

/**
 * A clash with a build that has just run is an error. For a build that did not run, only its earlier results are known,
 * so a clash with those is a warning. A build that is still to run makes the check itself.
 */
export function clashCheck(own: ConfiguredBuild, siblings: SiblingBuild[], warn: (text: string) => void): ClashCheck {
  const competitors = siblings.filter(
    (other) => other.isConfigured && !other.isAmong(own.file, [own.name, ...own.pending]) && other.isLatestOf(siblings),
  );
  const warned = new Set<SiblingBuild>();
  let digestsOf: Map<SiblingBuild, Map<string, string>> | undefined;

  return (file, digest) => {
    digestsOf ??= new Map(
      competitors.map((competitor) => [competitor, new Map(competitor.results().map(([path, its]) => [path, its]))]),
    );
    for (const [competitor, digests] of digestsOf) {
      if ((digests.get(file) ?? digest) === digest) continue;
      const fact = `${displayName(file)} is also a result of ${competitor.description}, with other content`;
      if (competitor.isAmong(own.file, own.done)) throw new ResultDocError('XTDE1490', `${fact}. ${ADVICE}`);
      if (!warned.has(competitor)) warn(`${fact}, and is overwritten`);
      warned.add(competitor);
    }
  };
}

/** Throws if a run has read what a build before it wrote on another occasion, when that build had another output. */
export function checkReads(own: ConfiguredBuild, siblings: SiblingBuild[], isUsed: (file: string) => boolean): void {
  const done = siblings.filter((other) => other.isAmong(own.file, own.done));
  for (const former of done.filter((other) => !other.isLatestOf(done))) {
    const isCurrent = (file: string): boolean =>
      done.some((other) => other.isLatestOf(done) && other.record.files.some(([path]) => path === file));
    const old = former.results().find(([file]) => isUsed(file) && fs.existsSync(file) && !isCurrent(file));
    if (old === undefined) continue;
    const fact = `This build has read ${displayName(old[0])}, which ${former.description} wrote when it had another output`;
    throw new ResultDocError('RDBU0004', `${fact}. Give that build an output of its own, and list it in "needs"`);
  }
}
