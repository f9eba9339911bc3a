import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { has, SAXON_JAR } from './programs.js';

const NEEDS = {
  'redis-server': 'the queue tests',
  minio: 'the S3 tests against a real server, which ran against a mock instead',
  xmllint: 'the checks of split schemas by an independent validator',
  zip: 'the tests of zip inputs',
  bzip2: 'the tests of bzip2 inputs',
  xz: 'the tests of xz inputs',
  zstd: 'the tests of zstd inputs',
  unzip: 'the checks of archives by an independent reader',
  xsltproc: 'the comparisons with xsltproc',
  [SAXON_JAR]: 'the comparisons with Saxon-HE',
  epubcheck: 'the check of the EPUB example',
  chromium: 'the test of the Vite plugin in a browser',
};

export default function setup() {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'resultdoc-tests-')));
  // A test that gives up the rights of root must still reach its own folder.
  fs.chmodSync(scratch, 0o711);
  process.env.RESULTDOC_TEST_SCRATCH = scratch;
  process.env.RESULTDOC_CACHE_DIR = path.join(scratch, 'cache');
  const missing = Object.entries(NEEDS).filter(([program]) => !has(program));
  if (process.env.RESULTDOC_TEST_ALL && missing.length > 0)
    throw new Error(`Not installed: ${missing.map(([name]) => name)}`);
  return () => {
    fs.rmSync(scratch, { recursive: true, force: true });
    for (const [program, tests] of missing) console.log(`Skipped ${tests}: ${program} is not installed.`);
  };
}
