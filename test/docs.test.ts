// Runs the code in the docs. A block whose first line is a comment with a file's name is saved under that name. A comment
// after a console.log is what it must print. In a `console` block, what follows each "$" line is its output.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, folderWith, writeFiles } from '#support/folders';
import { CLI, ROOT, run } from '#support/programs';
import { PACKAGES } from '../scripts/packages.mjs';

const PAGES = [
  `${ROOT}README.md`,
  `${ROOT}examples/README.md`,
  ...fs.readdirSync(`${ROOT}docs`).map((name) => `${ROOT}docs/${name}`),
  ...PACKAGES.map(({ folder }) => `${folder}/README.md`),
].map((file) => ({ name: path.relative(ROOT, file), file, text: fs.readFileSync(file, 'utf8') }));

function project() {
  const folder = folderWith({
    'bin/resultdoc': `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"`,
    'bin/npx': '#!/bin/sh\nexec "$@"',
  });
  for (const program of ['resultdoc', 'npx']) fs.chmodSync(`${folder}/bin/${program}`, 0o755);
  fs.cpSync(`${ROOT}examples`, `${folder}/examples`, {
    recursive: true,
    filter: (file) => !/\/(node_modules|out|\.resultdoc)$/.test(file),
  });
  fs.mkdirSync(`${folder}/node_modules/@resultdoc`, { recursive: true });
  for (const item of PACKAGES) fs.symlinkSync(item.folder, `${folder}/node_modules/${item.manifest.name}`);
  return folder;
}

const steady = (text) => text.replace(/\([\d.]+ s\)/g, '').replace(/file:\/\/\/\S*?(?=\/(?:orders|all)\/)/g, '');

test.each(PAGES.filter(({ text }) => /^```(js|console)$/m.test(text)))('the code in $name runs', async ({ text }) => {
  const cwd = project();
  for (const [, language, code] of text.matchAll(/^```(js|xml|console)\n(.*?)^```/gms)) {
    const xmlName = language === 'xml' && /^<!-- (\S+) -->\n/.exec(code)?.[1];
    if (xmlName) writeFiles(cwd, { [xmlName]: code });
    if (language === 'js') {
      const name = /^\/\/ (\S+)\n/.exec(code)?.[1] ?? 'block.mjs';
      writeFiles(cwd, { [name]: code });
      if (!name.endsWith('.mjs') || text.includes(`$ node ${name}\n`)) continue;
      const printed = [...code.matchAll(/console\.log.*; \/\/ (.*\n)/g)].map((match) => match[1]).join('');
      expect(await run(process.execPath, [name], { cwd })).toMatchObject({
        status: 0,
        stderr: '',
        stdout: printed || expect.any(String),
      });
    }
    for (const [, command, output] of language === 'console' ? code.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm) : []) {
      const { stdout } = await run('sh', ['-c', `${command} 2>&1`], {
        cwd,
        env: { PATH: `${cwd}/bin:${process.env.PATH}` },
      });
      expect(steady(stdout)).toBe(steady(output));
    }
  }
});

test('each link leads to a file, and to a heading in it', () => {
  const headingsOf = (file) =>
    [...fs.readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap(({ file, text }) =>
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
