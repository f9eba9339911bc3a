// Packs tarballs into a folder: of every package, or of the named ones and the packages of ours that they need.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as tar from 'tar';
import { PACKAGES } from './packages.mjs';
import { pnpm } from './pnpm.mjs';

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

/** @type {(needs?: object) => string[]} */
const ownIn = (needs = {}) => Object.keys(needs).filter((name) => name.includes('resultdoc'));

/**
 * pnpm and Yarn ask the registry for a dependency, even if its tarball is installed beside the one that needs it. So in a
 * tarball our own packages are peers. npm would then ask the registry for the optional ones, so those are not listed.
 * @type {(from: string, to: string) => void}
 */
function repack(from, to) {
  const cwd = `${from}.files`;
  fs.mkdirSync(cwd);
  tar.extract({ file: from, cwd, sync: true });
  const file = path.join(cwd, 'package', 'package.json');
  const manifest = JSON.parse(fs.readFileSync(file, 'utf8'));
  for (const name of ownIn(manifest.peerDependenciesMeta)) {
    delete manifest.peerDependencies[name];
    delete manifest.peerDependenciesMeta[name];
  }
  for (const name of ownIn(manifest.dependencies)) {
    manifest.peerDependencies = { ...manifest.peerDependencies, [name]: manifest.dependencies[name] };
    delete manifest.dependencies[name];
  }
  fs.writeFileSync(file, JSON.stringify(manifest, null, 2));
  tar.create({ file: to, cwd, sync: true, gzip: true, portable: true }, ['package']);
}

const [given = 'tarballs', ...wanted] = process.argv.slice(2);
const folder = path.resolve(process.env.INIT_CWD ?? '.', given);
const names = new Set(wanted.length > 0 ? wanted.flatMap(withNeeds) : PACKAGES.map(({ manifest }) => manifest.name));
const filters = [...names].flatMap((name) => ['--filter', name]);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'resultdoc-pack-'));
pnpm([...filters, 'pack', '--pack-destination', scratch], ['ignore', 'ignore', 'inherit']);
fs.mkdirSync(folder, { recursive: true });
for (const name of fs.readdirSync(scratch)) repack(path.join(scratch, name), path.join(folder, name));
fs.rmSync(scratch, { recursive: true });
console.log(`Packed ${names.size} tarballs into ${folder}`);
