import fs from 'node:fs';
import { build } from '@resultdoc/builds';
import { fileResolver } from '@resultdoc/resolver-file';
import { filesIn, folderWith, writeFiles } from './folders.ts';

/** A folder with t.xsl and in/, which is built into out/. In `edit`, null removes a file. */
export function project(files, defaults = {}) {
  const folder = folderWith(files);
  const optionsOf = ({ wrap = (next) => next, out = 'out', ...options }) => ({
    stylesheet: `${folder}/t.xsl`,
    inputs: `${folder}/in`,
    resolver: wrap(fileResolver({ directory: `${folder}/${out}` })),
    stateDirectory: `${folder}/state`,
    incremental: true,
    prune: true,
    ...options,
  });
  const short = (text) => text.replaceAll(`${folder}/`, '');
  return {
    folder,
    options: (options) => optionsOf({ ...defaults, ...options }),
    out: () => filesIn(folder, 'out'),
    edit(changes) {
      for (const [name, content] of Object.entries(changes)) {
        if (content === null) fs.rmSync(`${folder}/${name}`, { recursive: true, force: true });
        else writeFiles(folder, { [name]: content });
      }
    },
    /** Gives the report, with `why`, a line for each input that ran, and `warnings`. */
    async build(options) {
      const warnings = [];
      const onMessage = ({ kind, text }) => kind === 'warning' && warnings.push(short(text));
      const report = await build({ onMessage, ...this.options(options) });
      const why = report.ran.map(({ source, reason }) => short(`${source}: ${reason}`));
      return { ...report, why, warnings, pruned: report.pruned.map(short) };
    },
  };
}
