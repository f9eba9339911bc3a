import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Case, Outcome } from './case.js';
import { withDriver } from './driver.js';
import { withDescendants } from './elements.js';
import { passes } from './judge.js';
import { runOurs } from './run-ours.js';
import { runPlain } from './run-plain.js';

export interface Task {
  one: Case;
  processor: 'resultdoc' | 'plain';
  suiteFolder: string;
}

export interface Verdict {
  passed: boolean;
  /** A few words on what came out. */
  summary: string;
  outcome?: Outcome;
}

export default async function runCase({ one, processor, suiteFolder }: Task): Promise<Verdict> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'xslt30-'));
  try {
    const driven = withDriver(one, folder);
    const outcome = await (processor === 'plain' ? runPlain(driven, folder) : runOurs(driven, folder, suiteFolder));
    const code = outcome.error?.code.replace(/^.*[}:]/, '');
    const failure = code === 'undefined' ? 'a crash' : `the error ${code}`;
    const wantsError = withDescendants(one.expected).some(({ local }) => local.endsWith('error'));
    const success = wantsError ? 'no error' : 'another result';
    const summary = code === undefined ? success : failure;
    return { passed: passes(one, outcome), summary, outcome };
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
