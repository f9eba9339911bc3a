// What every installation must be able to do.
import { expect } from 'vitest';
import { filesIn } from './folders.js';
import { succeed } from './installing.js';
import { ROOT } from './programs.js';
import { PER_RECORD, records } from './xslt.js';

export const JOB = {
  'package.json': '{ "private": true }',
  't.xsl': PER_RECORD,
  'in/a.xml': records(2),
  'in/b.xml': `<!DOCTYPE d [<!ENTITY e "x">]>${records(3, () => '&e;')}`,
};

export async function expectMainJob(folder) {
  const job = () =>
    succeed(
      folder,
      'node_modules/.bin/resultdoc',
      ...'transform t.xsl in -o out --dedupe first --jobs 2 --timing'.split(' '),
    );
  expect((await job()).stderr).toContain('was compiled');
  expect((await job()).stderr).toContain('found in the cache');
  expect(filesIn(folder, 'out')).toEqual({
    '0.xml': '<p id="0">0</p>',
    '1.xml': '<p id="1">1</p>',
    '2.xml': '<p id="2">x</p>',
  });
}

export function compileTyped(folder) {
  const flags = '--strict --exactOptionalPropertyTypes --module nodenext --types node --typeRoots'.split(' ');
  return succeed(
    folder,
    process.execPath,
    `${ROOT}node_modules/typescript/bin/tsc`,
    ...flags,
    `${ROOT}node_modules/@types`,
    'typed.mts',
  );
}
