// Packs tarballs into a folder: of every package, or of the named ones and the packages of ours that they need.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PACKAGES, ROOT } from './packages.mjs';

/** @type {(name: string) => string[]} */
function withNeeds(name) {
  const { manifest } = PACKAGES.find((item) => [name, `@resultdoc/${name}`].includes(item.manifest.name)) ?? {};
  if (!manifest) {
    console.error(`There is no package ${name}. There are: ${PACKAGES.map((item) => item.manifest.name).join(', ')}`);
    process.exit(2);
  }
  const needs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const ours = needs.filter((need) => need.includes('resultdoc') && !manifest.peerDependenciesMeta?.[need]);
  return [manifest.name, ...ours.flatMap(withNeeds)];
}

const [given = 'tarballs', ...wanted] = process.argv.slice(2);
const folder = path.resolve(process.env.INIT_CWD ?? '.', given);
const names = new Set(wanted.length > 0 ? wanted.flatMap(withNeeds) : PACKAGES.map(({ manifest }) => manifest.name));
const { packageManager } = JSON.parse(fs.readFileSync(`${ROOT}package.json`, 'utf8'));
const filters = [...names].flatMap((name) => ['--filter', name]);
const { status } = spawnSync('npx', ['--yes', packageManager, ...filters, 'pack', '--pack-destination', folder], {
  cwd: ROOT,
  stdio: ['ignore', 'ignore', 'inherit'],
  shell: process.platform === 'win32',
});
if (status === 0) console.log(`Packed ${names.size} tarballs into ${folder}`);
process.exitCode = status ?? 1;
