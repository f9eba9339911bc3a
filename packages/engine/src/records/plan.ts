// Decides how a stylesheet runs on the records of an input, so that it gives what it would give on the whole input, or is
// refused. docs/architecture.md has the method.

import { ResultDocError } from '@resultdoc/core';
import { once } from '@resultdoc/core/internal';
import { displayName } from '@resultdoc/disk';
import { type TreeElement, XmlReader } from '@resultdoc/xml';
import { writeModule } from '../compile/write-module.js';
import { compileStylesheet } from '../compile-stylesheet.js';
import type { Compiled, SourceMetadata } from '../compiled.js';
import type { Job } from '../job.js';
import { Memo } from '../memo.js';
import { callersName, staticParamsOf } from '../params.js';
import { readStripRule, type StripRule } from '../sef/declarations.js';
import type { Code } from '../stylesheet/code.js';
import { Stylesheet } from '../stylesheet/model.js';
import { readModules } from '../stylesheet/modules.js';
import { unpackModules } from '../stylesheet/stored-modules.js';
import type { AnalysisOptions } from './analysis/findings.js';
import { StylesheetAnalysis } from './analysis/stylesheet.js';
import type { RecordNeeds, RecordShape } from './contract.js';
import { instrumentedModules } from './instrument.js';
import { ISOLATED_ADVICE } from './refusals.js';

export interface RecordPlan {
  /** This and `checked` are undefined if the stylesheet can run as it is. Its records then need no `RecordView` either. */
  needs: RecordNeeds | undefined;
  /** Compiles the stylesheet with its checks. */
  checked: (() => Promise<Compiled>) | undefined;
  /** Whether the stylesheet strips the white space among the children of an element. */
  strips: StripRule | undefined;
  /** Set if the stylesheet would make a result for an element that is in no record. */
  lostResult: ResultDocError | undefined;
}

const AS_IT_IS: RecordPlan = { needs: undefined, checked: undefined, strips: undefined, lostResult: undefined };

const LOST_RESULT =
  'This may make a result for an element that is in no record, and that result would be lost. Add the element to `at`, or leave it out with `envelope: false`';

const models = new WeakMap<Compiled, Stylesheet>();
const plans = new WeakMap<Compiled, Memo<RecordPlan>>();
/** A server may get inputs of ever new shapes. */
const KEPT_PLANS = 100;

function restoreModel(compiled: Compiled, metadata: SourceMetadata, packed: string): Stylesheet {
  if (!models.has(compiled)) {
    const texts = unpackModules(packed, metadata);
    const { modules } = readModules(new XmlReader(), new URL(metadata.modules[0] as string), ({ href }) => texts[href]);
    models.set(compiled, new Stylesheet(modules));
  }
  return models.get(compiled) as Stylesheet;
}

function locate(stylesheet: Stylesheet, at: Code | TreeElement): { module: string; line: number } | undefined {
  const entry = stylesheet.entries.find(
    ({ element, code }) => element === at || [...code.values()].includes(at as Code),
  );
  return entry && { module: displayName(entry.module.uri), line: entry.element.line };
}

async function compileChecked(job: Job, stylesheet: Stylesheet, roots: TreeElement[]): Promise<Compiled> {
  const { compiled: original, cacheFolder } = job;
  const texts = stylesheet.modules.map(({ uri }, index) => [
    uri.href,
    writeModule(roots[index] as TreeElement, false).text,
  ]);
  const { compiled } = await compileStylesheet(stylesheet.principal.uri, {
    text: texts[0]?.[1],
    supplied: Object.fromEntries(texts.slice(1)),
    params: staticParamsOf(original.metadata),
    reading: {},
    javaDefaults: original.metadata?.javaDefaults,
    isObserved: original.metadata?.observedSites !== undefined,
    cacheFolder,
  });
  // Errors, traces and document('') are to show what the user wrote.
  const { relocation, privateEntryPoints } = original.metadata ?? {};
  const metadata = compiled.metadata && { ...compiled.metadata, relocation, privateEntryPoints };
  return { ...compiled, metadata, source: original.source, reads: original.reads };
}

function makePlan(job: Job, shape: RecordShape, options: AnalysisOptions): RecordPlan {
  const { compiled, initialTemplate, initialMode, stripSpace } = job;
  const { metadata } = compiled;
  const cannotCheck = (why: string, location?: object): RecordPlan => {
    if (options.isolated) return AS_IT_IS;
    throw new ResultDocError(
      'RDIN0006',
      `Cannot tell whether the stylesheet needs more than one record, as ${why}. ${ISOLATED_ADVICE}`,
      location,
    );
  };
  if (!metadata?.packedModules)
    return cannotCheck(
      'it was compiled by another program, or by an earlier release. Give its source, or compile it again',
    );
  const stylesheet = restoreModel(compiled, metadata, metadata.packedModules);
  if (stylesheet.hidesDeclarations) return cannotCheck('it computes the name of a module or of a declaration');
  const run = new StylesheetAnalysis(stylesheet, shape, options);
  const nameOf = (name: string | undefined): string | undefined =>
    !name || name.startsWith('#') ? name || undefined : callersName(name, metadata.namespaces);
  run.run({ template: nameOf(initialTemplate), mode: nameOf(initialMode) });
  const { findings } = run.analysis;
  if (findings.opaque)
    return cannotCheck('it computes XPath in a shadow attribute', locate(stylesheet, findings.opaque));

  const { needs } = findings;
  const hidingDepth = needs.header.length > 0 ? shape.ancestors.length : undefined;
  const roots = instrumentedModules({
    stylesheet,
    findings,
    defaultSelects: run.instructions.defaultSelects,
    hidingDepth,
  });
  const lost = options.isolated ? undefined : findings.lostResult;
  const lostResult = lost && new ResultDocError('RDIN0006', LOST_RESULT, locate(stylesheet, lost));
  if (!roots) return { ...AS_IT_IS, lostResult };
  const strips = stripSpace ? () => true : readStripRule(JSON.parse(compiled.sef));
  return { needs, checked: once(() => compileChecked(job, stylesheet, roots)), strips, lostResult };
}

export function planRecords(job: Job, shape: RecordShape, options: AnalysisOptions): RecordPlan {
  // A record that is a root element is all that its document has.
  if (shape.ancestors.length === 0) return AS_IT_IS;
  const known = plans.get(job.compiled) ?? new Memo<RecordPlan>(KEPT_PLANS);
  plans.set(job.compiled, known);
  const key = JSON.stringify([shape, options, job.initialTemplate, job.initialMode, job.stripSpace]);
  return known.get(key, () => makePlan(job, shape, options));
}
