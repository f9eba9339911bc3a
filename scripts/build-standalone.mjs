// npm and pnpm run this when they install the repository from git. The result knows nothing of the workspace, so each package is
// built under standalone/node_modules, where it finds its siblings, and the root's dependencies above them.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PACKAGES, ROOT } from './packages.mjs';

const STANDALONE = path.join(ROOT, 'standalone');

/**
 * Most declaration files describe what no entry of a package leads to. They would be a twentieth of the install.
 * @type {(folder: string, manifest: object) => void}
 */
function removeUnusedTypes(folder, manifest) {
  const entries = JSON.stringify(manifest).match(/\.\/dist\/[^"]*\.d\.ts/g) ?? [];
  const used = new Set(entries.map((entry) => path.join(folder, entry)));
  for (const file of used) {
    const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
    for (const [, specifier] of text.matchAll(/['"](\.\.?\/[^'"]+)\.js['"]/g))
      used.add(path.resolve(path.dirname(file), `${specifier}.d.ts`));
  }
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    if (name.endsWith('.d.ts') && !used.has(path.join(folder, name))) fs.rmSync(path.join(folder, name));
}

/** @type {(item: import('./packages.mjs').Package) => void} */
function build({ folder, manifest }) {
  // TypeScript does not find the sources behind a package's own "imports" inside node_modules, so it moves there last.
  const target = path.join(STANDALONE, 'building');
  for (const name of ['package.json', 'src'])
    fs.cpSync(path.join(folder, name), path.join(target, name), { recursive: true });
  fs.writeFileSync(
    path.join(target, 'tsconfig.json'),
    JSON.stringify({ extends: path.join(ROOT, 'tsconfig.base.json') }),
  );
  const run = (/** @type {string} */ script, /** @type {string[]} */ args = []) =>
    execFileSync(process.execPath, [path.join(ROOT, script), ...args], { cwd: target, stdio: 'inherit' });
  run('node_modules/typescript/bin/tsc');
  for (const [, script = '', args = ''] of manifest.scripts.build.matchAll(/(scripts\/\w+\.mjs)([^&]*)/g))
    run(script, args.split(' ').filter(Boolean));
  for (const name of ['src', 'tsconfig.json']) fs.rmSync(path.join(target, name), { recursive: true });
  removeUnusedTypes(target, manifest);
  const place = path.join(STANDALONE, 'node_modules', manifest.name);
  fs.mkdirSync(path.dirname(place), { recursive: true });
  fs.renameSync(target, place);
}

/** The root's exports cannot lead into a node_modules folder, so each is a file that passes on one package. */
function writeEntries() {
  const { exports } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  for (const [subpath, file] of Object.entries(exports)) {
    if (subpath === './package.json') continue;
    const name = subpath === '.' ? 'resultdoc' : `@resultdoc/${subpath.slice(2)}`;
    const types = fs.readFileSync(path.join(STANDALONE, 'node_modules', name, 'dist/index.d.ts'), 'utf8');
    const text = `export * from '${name}';\n${/^export default /m.test(types) ? `export { default } from '${name}';\n` : ''}`;
    for (const entry of [file, file.replace(/js$/, 'd.ts')]) fs.writeFileSync(path.join(ROOT, entry), text);
  }
}

const agent = process.env.npm_config_user_agent ?? '';
// Yarn 1 packs no folder that is named node_modules, so it would install a package with no code.
if (agent.startsWith('yarn/1.')) {
  console.error(
    'Yarn cannot build resultdoc from git. Run "npm pack" with the same address, and add the file that it makes.',
  );
  process.exit(1);
}

/** pnpm runs `prepare` after each install in the workspace too, so under pnpm the work waits for `prepack`. */
const isPnpm = agent.startsWith('pnpm/');
if (process.env.npm_lifecycle_event === 'prepack' ? !fs.existsSync(STANDALONE) : !isPnpm) {
  fs.rmSync(STANDALONE, { recursive: true, force: true });
  for (const item of PACKAGES) build(item);
  writeEntries();
  fs.writeFileSync(
    path.join(STANDALONE, 'resultdoc.js'),
    "#!/usr/bin/env node\nimport './node_modules/@resultdoc/cli/dist/main.joined.js';\n",
    { mode: 0o755 },
  );
}
