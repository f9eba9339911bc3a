// Writes the public API of each package to api/, or with --check fails if what is there differs.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { PACKAGES, ROOT } from './packages.mjs';

/** These serve the other packages, and promise nothing to users. */
const INTERNAL = [
  '@resultdoc/unpack',
  '@resultdoc/xml',
  '@resultdoc/xpath',
  '@resultdoc/records',
  '@resultdoc/engine-saxonjs',
  '@resultdoc/runtime',
  '@resultdoc/config',
];

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'resultdoc-api-'));
for (const { folder, manifest } of PACKAGES.filter((item) => !INTERNAL.includes(item.manifest.name))) {
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2023',
    strict: true,
    skipLibCheck: true,
    types: ['node'],
    typeRoots: [`${ROOT}node_modules/@types`],
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: path.join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: path.join(folder, 'dist/index.d.ts'),
      compiler: { overrideTsconfig: { compilerOptions, files: ['dist/index.d.ts'] } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: path.basename(manifest.name),
        reportFolder: `${ROOT}api`,
        reportTempFolder: scratch,
      },
      newlineKind: 'lf',
    },
  });
  if (!Extractor.invoke(config, { localBuild: !process.argv.includes('--check'), messageCallback: quiet }).succeeded) {
    console.error(`The public API of ${manifest.name} has changed. Run "pnpm api", and review the difference.`);
    process.exitCode = 1;
  }
}
fs.rmSync(scratch, { recursive: true });

/** @type {(message: import('@microsoft/api-extractor').ExtractorMessage) => void} */
function quiet(message) {
  message.handled = message.logLevel !== 'error';
}
