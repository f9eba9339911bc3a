import fs from 'node:fs';
import path from 'node:path';
import { nullResolver } from '@resultdoc/resolver-null';
import fc from 'fast-check';
import { split } from 'resultdoc';
import { describe, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { ROOT, run } from '#support/programs';
import { failure } from '#support/xslt';

async function found(folder, inputs) {
  const report = await split({ inputs: `${folder}/${inputs}`, at: 'a', resolver: nullResolver() });
  return report.inputs.map(({ source }) => path.relative(folder, source));
}

function linked(files, links) {
  const folder = folderWith(Object.fromEntries(files.map((name) => [name, '<a/>'])));
  for (const [name, target] of links) fs.symlinkSync(path.resolve(folder, target), `${folder}/${name}`);
  return folder;
}

describe.each(['in', 'in/**/*.xml'])('the input %s', (inputs) => {
  test('follows a link to a folder, and not one that leads back', async () => {
    const links = Object.entries({ 'in/more': 'more', 'in/up': '.', 'more/back': 'in', 'in/self': 'in/self' });
    const folder = linked(['in/a.xml', 'more/b.xml', 'outside.xml'], links);
    expect(await found(folder, inputs)).toEqual(['in/a.xml', 'in/more/b.xml']);
  });

  test.each([
    ['in/disk', /in\/disk: it is a link to .*gone, which is not there/],
    ['in/b.xml', /in\/b.xml: there is no such file/],
  ])('fails if the link %s leads nowhere', async (link, message) => {
    const folder = linked(
      ['in/a.xml'],
      [
        [link, 'gone'],
        ['in/picture.png', 'gone'],
      ],
    );
    expect((await failure(found(folder, inputs))).message).toMatch(message);
  });

  test('fails if a folder cannot be read', async () => {
    const folder = linked(['in/a.xml', 'in/closed/b.xml'], []);
    fs.chmodSync(`${folder}/in/closed`, 0);
    fs.chmodSync(folder, 0o755);
    // Nothing is closed to root. The first call loads the code, while that can still be read.
    const script = `
      const { split } = await import('resultdoc');
      await split({ inputs: '${folder}/in/a.x*', at: 'a' });
      process.chdir('${folder}');
      if (process.geteuid() === 0) process.seteuid(65534);
      await split({ inputs: '${folder}/${inputs}', at: 'a' }).catch((error) => console.log(error.message));`;
    const { stdout } = await run(process.execPath, ['--input-type=module', '-e', script], {
      cwd: `${ROOT}packages/cli`,
    });
    fs.chmodSync(`${folder}/in/closed`, 0o755);
    expect(stdout).toContain('Cannot read the folder in/closed: permission is denied');
  });
});

test('however folders are linked, each file that can be reached is read once', async () => {
  const folders = ['in', 'in/s', 'in/s/t', 'x', 'y'];
  const link = fc.tuple(fc.constantFrom(...folders), fc.constantFrom(...folders));
  await fc.assert(
    fc.asyncProperty(fc.array(link, { maxLength: 6 }), async (pairs) => {
      const links = pairs.map(([from, to], index) => [`${from}/link${index}`, to]);
      const folder = linked(
        folders.map((name) => `${name}/a.xml`),
        links,
      );
      const reached = new Set(folders.slice(0, 3));
      for (const from of reached) for (const [start, to] of pairs) if (start === from) reached.add(to);
      const real = (await found(folder, 'in')).map((name) =>
        path.relative(folder, fs.realpathSync(`${folder}/${name}`)),
      );
      expect(real.sort()).toEqual([...reached].map((name) => `${name}/a.xml`).sort());
    }),
    { numRuns: 60 },
  );
});
