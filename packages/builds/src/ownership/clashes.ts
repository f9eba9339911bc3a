// How the builds of a config can get in each other's way: by writing one file, or by reading what is out of date.

import fs from 'node:fs';
import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import type { ConfiguredBuild } from '../options.js';
import type { Neighbour } from './neighbours.js';

const ADVICE = 'Give one of them another name, or set "ifExists" in the later build to say which is to win';

/** Called with each file that is about to be written, and the digest of its new content. */
export type ClashCheck = (file: string, digest: string) => void;

/**
 * A clash with a build that has just run is an error. Of another build, only its past is known, so that gets a warning.
 * One that is still to run will look for itself.
 */
export function clashCheck(own: ConfiguredBuild, neighbours: Neighbour[], warn: (text: string) => void): ClashCheck {
  const rivals = neighbours.filter(
    (other) =>
      other.isConfigured && !other.isAmong(own.file, [own.name, ...own.pending]) && other.isLatestOf(neighbours),
  );
  const warned = new Set<Neighbour>();
  let digestsOf: Map<Neighbour, Map<string, string>> | undefined;

  return (file, digest) => {
    digestsOf ??= new Map(rivals.map((rival) => [rival, new Map(rival.results().map(([path, its]) => [path, its]))]));
    for (const [rival, digests] of digestsOf) {
      if ((digests.get(file) ?? digest) === digest) continue;
      const fact = `${displayName(file)} is also a result of ${rival.description}, with other content`;
      if (rival.isAmong(own.file, own.done)) throw new ResultDocError('XTDE1490', `${fact}. ${ADVICE}`);
      if (!warned.has(rival)) warn(`${fact}, and is overwritten`);
      warned.add(rival);
    }
  };
}

/** Throws if a run has read what a build before it wrote on another occasion, when that build had another output. */
export function checkReads(own: ConfiguredBuild, neighbours: Neighbour[], isUsed: (file: string) => boolean): void {
  const done = neighbours.filter((other) => other.isAmong(own.file, own.done));
  for (const former of done.filter((other) => !other.isLatestOf(done))) {
    const isCurrent = (file: string): boolean =>
      done.some((other) => other.isLatestOf(done) && other.record.files.some(([path]) => path === file));
    const old = former.results().find(([file]) => isUsed(file) && fs.existsSync(file) && !isCurrent(file));
    if (old === undefined) continue;
    const fact = `This build has read ${displayName(old[0])}, which ${former.description} wrote when it had another output`;
    throw new ResultDocError('RDBU0004', `${fact}. Give that build an output of its own, and list it in "needs"`);
  }
}
