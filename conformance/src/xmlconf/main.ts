// Runs the W3C's XML conformance suite on resultdoc's reader. docs/conformance.md has the method.
import fs from 'node:fs';
import path from 'node:path';
import { ResultDocError } from '@resultdoc/core';
import { loadLibxml, XmlReader } from '@resultdoc/xml';
import { readKnownFailures } from '../known-failures.js';
import { CanonicalWriter } from './canonical.js';
import { type Case, readCases } from './catalog.js';

const [given] = process.argv.slice(2);
const folder = path.resolve(process.env.INIT_CWD ?? '.', given ?? '');
if (!fs.existsSync(`${folder}/xmlconf.xml`)) {
  console.error('Usage: npm run xmlconf -- FOLDER, where FOLDER holds the xmlconf.xml of the suite');
  process.exit(2);
}

/** Undefined if the case passes. */
function faultOf({ input, isWellFormed, output }: Case): string | undefined {
  const writer = new CanonicalWriter();
  try {
    new XmlReader({ allowDirectories: [folder] }).read(
      { name: input.href, uri: input, keepIgnorableSpace: true },
      writer,
    );
  } catch (error) {
    if (!(error instanceof ResultDocError)) return `it crashes: ${error}`;
    if (error.code === 'RDIN0001') return `it cannot be run: ${error.reason}`;
    return isWellFormed ? `it is refused: ${error.reason}` : undefined;
  }
  if (!isWellFormed) return 'it is accepted';
  // XPath's data model has nothing of what stands inside a DTD: neither notations nor instructions.
  const expected = output && fs.readFileSync(output, 'utf8').replace(/^.*?<!DOCTYPE .*?\]>\n/s, '');
  return expected === undefined || expected === writer.output
    ? undefined
    : `it gives ${writer.output}, and not ${expected}`;
}

await loadLibxml();
const cases = readCases(folder);
const known = readKnownFailures('xmlconf');
let passed = 0;
for (const one of cases) {
  const fault = faultOf(one);
  if (!fault) passed++;
  if (Boolean(fault) === known.has(one.id)) continue;
  console.log(
    `${one.id} (${path.relative(folder, one.input.pathname)}): ${fault?.slice(0, 300) ?? 'it passes, and is still listed'}`,
  );
  process.exitCode = 1;
}
console.log(`resultdoc passes ${passed} of ${cases.length}`);
