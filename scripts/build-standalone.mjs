// npm runs this when it installs the repository from git. It knows nothing of the workspace, so each package is
// built under standalone/node_modules, where it finds its siblings, and the root's dependencies above them.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PACKAGES, ROOT } from './packages.mjs';

if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  const standalone = path.join(ROOT, 'standalone');
  fs.rmSync(standalone, { recursive: true, force: true });
  for (const { folder, manifest } of PACKAGES) {
    const target = path.join(standalone, 'node_modules', manifest.name);
    execFileSync(process.execPath, [path.join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', copied(folder, target)], {
      stdio: 'inherit',
    });
    for (const name of ['src', 'tsconfig.json']) fs.rmSync(path.join(target, name), { recursive: true });
  }
  fs.writeFileSync(
    path.join(standalone, 'resultdoc.js'),
    "#!/usr/bin/env node\nimport './node_modules/@resultdoc/cli/dist/main.js';\n",
    { mode: 0o755 },
  );
}

/** @type {(folder: string, target: string) => string} */
function copied(folder, target) {
  for (const name of ['package.json', 'src'])
    fs.cpSync(path.join(folder, name), path.join(target, name), { recursive: true });
  fs.writeFileSync(
    path.join(target, 'tsconfig.json'),
    JSON.stringify({ extends: path.join(ROOT, 'tsconfig.base.json') }),
  );
  return target;
}
