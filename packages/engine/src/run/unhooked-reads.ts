// What a stylesheet may depend on without calling one of our hooks.
import type { Tracker } from '@resultdoc/xml';
import type { Compiled } from '../compiled.js';
import { calledGlobals } from '../own-functions.js';

const READERS =
  /(?<![\w.-])(doc|document|doc-available|unparsed-text[\w-]*|json-doc|(?:uri-)?collection|transform|function-lookup|(?:available-)?environment-variables?)\s*[(#]/;

/** For XPath that the engine is given while it runs, and that has no stand-ins. */
export function noteXPath(tracker: Tracker, xpath: string, where: string): void {
  const reader = READERS.exec(xpath)?.[1];
  if (reader) tracker.note(['unseen', `${where} calls ${reader}()`]);
  if (/current-(?:date|time)/.test(xpath)) tracker.note(['today']);
}

export function noteStylesheet(tracker: Tracker, compiled: Compiled): void {
  const { sef, facts } = compiled;
  const [called] = calledGlobals(compiled);
  if (called) tracker.note(['unseen', `the stylesheet calls the JavaScript function ${called}`]);
  if (!facts?.notesDependencies)
    tracker.note(['unseen', 'the stylesheet was compiled by another program, or by an earlier release']);
  if (sef.includes('interactiveXSLT}eval"')) tracker.note(['unseen', 'the stylesheet calls ixsl:eval()']);
  if (sef.includes('"name":"available-environment-variables"'))
    tracker.note(['unseen', 'the stylesheet lists the environment variables']);
  if (/"name":"current-(?:date|time)/.test(sef)) tracker.note(['today']);
}
