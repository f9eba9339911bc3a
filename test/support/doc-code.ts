// Runs the code in a page of the docs. A block whose first line is a comment with a file's name is saved under that name. A
// comment after a console.log is what it must print. In a `console` block, what follows each "$" line is its output.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { PACKAGES } from '../../scripts/packages.mjs';
import { folderWith, writeFiles } from './folders.js';
import { ROOT, run } from './programs.js';

const pageAt = (file) => ({ name: path.relative(ROOT, file), file, text: fs.readFileSync(file, 'utf8') });

export const MANUAL = [
  'README.md',
  'examples/README.md',
  ...fs.readdirSync(`${ROOT}docs`).map((name) => `docs/${name}`),
].map((name) => pageAt(ROOT + name));
export const READMES = PACKAGES.map(({ folder }) => pageAt(`${folder}/README.md`));

export const hasCode = ({ text }) => /^```(js|console)$/m.test(text);

function projectBeside(installation) {
  const folder = folderWith();
  fs.cpSync(`${ROOT}examples`, `${folder}/examples`, {
    recursive: true,
    filter: (file) => !/\/(node_modules|out|\.resultdoc)$/.test(file),
  });
  fs.symlinkSync(`${installation}/node_modules`, `${folder}/node_modules`);
  return folder;
}

const steady = (text) => text.replace(/\([\d.]+ s\)/g, '').replace(/file:\/\/\/\S*?(?=\/(?:orders|all)\/)/g, '');

/** `installation` is a folder in which resultdoc has been installed. */
export async function expectCodeToRun(text, installation) {
  const cwd = projectBeside(installation);
  const env = {
    PATH: `${cwd}/node_modules/.bin:${process.env.PATH}`,
    NODE_PATH: undefined,
    npm_config_loglevel: 'error',
  };
  for (const [, language, code] of text.matchAll(/^```(js|xml|console)\n(.*?)^```/gms)) {
    const xmlName = language === 'xml' && /^<!-- (\S+) -->\n/.exec(code)?.[1];
    if (xmlName) writeFiles(cwd, { [xmlName]: code });
    if (language === 'js') {
      const name = /^\/\/ (\S+)\n/.exec(code)?.[1] ?? 'block.mjs';
      writeFiles(cwd, { [name]: code });
      if (!name.endsWith('.mjs') || text.includes(`$ node ${name}\n`)) continue;
      const printed = [...code.matchAll(/console\.log.*; \/\/ (.*\n)/g)].map((match) => match[1]).join('');
      expect(await run(process.execPath, [name], { cwd, env })).toMatchObject({
        status: 0,
        stderr: '',
        stdout: printed || expect.any(String),
      });
    }
    for (const [, command, output] of language === 'console' ? code.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm) : []) {
      const { stdout } = await run('sh', ['-c', `${command} 2>&1`], { cwd, env });
      // The pages run at once and share a cache, so one may find that another is compiling its stylesheet.
      expect(steady(stdout.replace(/^Waiting for another run, which is compiling .*\n/gm, ''))).toBe(steady(output));
    }
  }
}
