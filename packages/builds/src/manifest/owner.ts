// Whose a manifest is, and when that build ran. It is a small file beside the manifest, so that other builds can tell
// cheaply whether the manifest concerns them. docs/architecture.md lists the stored formats.

import fs from 'node:fs';
import path from 'node:path';
import { writeWhole } from '@resultdoc/disk';
import { homeOf, Move } from './home.js';

const FORMAT = 'resultdoc-owner/1';
const FILE = 'owner';

export interface Owner {
  /** The config file that describes the build, and the build's name in it. */
  config?: { file: string; name: string } | undefined;
  /** The file of the stylesheet, for a build that is known by that alone. */
  stylesheet?: string | undefined;
  /** In milliseconds since 1970. */
  firstRun: number;
  lastRun: number;
}

const movedOwner = ({ config, stylesheet, ...times }: Owner, move: Move): Owner => ({
  ...times,
  config: config && { ...config, file: move.file(config.file) },
  stylesheet: stylesheet && move.file(stylesheet),
});

/** Undefined if the file is missing or damaged. A manifest from before there were such files has none. */
export function readOwner(folder: string): Owner | undefined {
  try {
    const { format, home, ...owner } = JSON.parse(fs.readFileSync(path.join(folder, FILE), 'utf8'));
    if (format !== FORMAT) return undefined;
    const move = Move.of(home, folder);
    return move ? movedOwner(owner, move) : owner;
  } catch {
    return undefined;
  }
}

export function writeOwner(folder: string, owner: Owner): void {
  writeWhole(path.join(folder, FILE), [
    Buffer.from(`${JSON.stringify({ format: FORMAT, home: homeOf(folder), ...owner })}\n`),
  ]);
}
