// The code in the docs runs in from-git.test.ts and install.test.ts, against real installs.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { MANUAL, READMES } from '#support/doc-code';
import { filesIn } from '#support/folders';
import { ROOT } from '#support/programs';
import { PACKAGES } from '../scripts/packages.mjs';

test('each link leads to a file, and to a heading in it', () => {
  const headingsOf = (file) =>
    [...fs.readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...MANUAL, ...READMES].flatMap(({ file, text }) =>
    [...text.matchAll(/\]\(([^)#]+)(?:#([^)]+))?\)/g)].flatMap(([link, target, heading]) => {
      const linked = path.resolve(path.dirname(file), target);
      return fs.existsSync(linked) && (!heading || headingsOf(linked).includes(heading)) ? [] : [link];
    }),
  );
  expect(broken).toEqual([]);
});

test('each error code of our own is documented', () => {
  const source = PACKAGES.flatMap(({ folder }) => Object.values(filesIn(folder, 'src'))).join();
  const codesIn = (text) => [...new Set(text.match(/\b(?:RD[A-Z]{2}|SX[A-Z]{2})\d{4}\b/g))].sort();
  expect(codesIn(fs.readFileSync(`${ROOT}docs/errors.md`, 'utf8'))).toEqual(codesIn(source));
});
