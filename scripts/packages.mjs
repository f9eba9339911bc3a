// The packages that are published, each after those that it needs.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** @typedef {{ folder: string, manifest: Record<string, any> }} Package */

/** @type {(folder: string) => Package[]} */
function packagesIn(folder) {
  const file = path.join(folder, 'package.json');
  if (fs.existsSync(file)) return [{ folder, manifest: JSON.parse(fs.readFileSync(file, 'utf8')) }];
  const children = fs.readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return children.flatMap(({ name }) => packagesIn(path.join(folder, name)));
}

const found = packagesIn(path.join(ROOT, 'packages'));

/** @type {(item: Package) => Package[]} */
function withNeeds(item) {
  const needs = { ...item.manifest.dependencies, ...item.manifest.peerDependencies };
  return [...found.filter(({ manifest }) => manifest.name in needs).flatMap(withNeeds), item];
}

export const PACKAGES = [...new Set(found.flatMap(withNeeds))];
