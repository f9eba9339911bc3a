// What the settings of the file that -config: names mean here. Each is followed, ignored or refused.
import type { SaxonConfig } from '@resultdoc/config';
import { ResultDocError } from '@resultdoc/core';
import { adviceOn, isHarmless, isOn } from './features.js';

const onOrOff = (value: string): string => (isOn(value) ? 'on' : 'off');

/** Each of these is one of Saxon's flags, with its value. */
const AS_FLAGS = new Map<string, (value: string) => [flag: string, value: string]>([
  ['global/@xInclude', (value) => ['xi', onOrOff(value)]],
  ['global/@stripSpace', (value) => ['strip', value]],
  ['xslt/@enableAssertions', (value) => ['ea', onOrOff(value)]],
  ['xslt/@initialMode', (value) => ['im', value]],
  ['xslt/@initialTemplate', (value) => ['it', value]],
]);

/** The feature that an attribute sets, where that has another name. */
const FEATURES = new Map(
  Object.entries({
    allowExternalFunctions: 'allow-external-functions',
    allowMultiThreading: 'allow-multithreading',
    compileWithTracing: 'compile-with-tracing',
    debugByteCodeDirectory: 'debugByteCodeDir',
    dtdValidation: 'validation',
    dtdValidationRecoverable: 'dtd-validation-recoverable',
    entityResolver: 'entityResolverClass',
    lineNumbering: 'linenumbering',
    outputUriResolver: 'outputURIResolverClass',
    preEvaluateDoc: 'preEvaluateDocFunction',
    recognizeUriQueryParameters: 'recognize-uri-query-parameters',
    schemaAware: 'xsltSchemaAware',
    schemaValidation: 'schema-validation-mode',
    traceExternalFunctions: 'trace-external-functions',
    traceOptimizerDecisions: 'trace-optimizer-decisions',
    uriResolver: 'uriResolverClass',
    usePiDisableOutputEscaping: 'use-pi-disable-output-escaping',
    validationComments: 'validation-comments',
    validationWarnings: 'validation-warnings',
    version: 'xsltVersion',
    versionOfXml: 'xml-version',
    versionWarning: 'version-warning',
  }),
);

/** A transformation runs no query, and loads no schema. */
const IDLE_SECTIONS = ['xquery', 'xsd'];

const ADVICE = new Map([
  ['serialization', 'Use xsl:output, or --serialize'],
  ['collations', 'Use the URI of a UCA collation in the stylesheet'],
  ['resources/extensionFunction', 'Use --functions'],
]);

/** Gives the flags that the settings stand for, without their dashes. Throws for a setting that could change a result. */
export function flagsOfConfiguration({ settings }: SaxonConfig): Array<[flag: string, value: string]> {
  return settings.flatMap(({ name, value, at }) => {
    const flag = AS_FLAGS.get(name)?.(value);
    if (flag) return [flag];
    const [section = '', attribute = ''] = name.split(/\/@?/);
    const feature = section === 'serialization' ? '' : (FEATURES.get(attribute) ?? attribute);
    if (IDLE_SECTIONS.includes(section) || isHarmless(feature, value)) return [];
    const advice = ADVICE.get(name) ?? ADVICE.get(section) ?? adviceOn(feature);
    const reason = `Saxon's setting ${name} is not supported${value && ` with the value "${value}"`}, as it could change a result. ${advice}`;
    throw new ResultDocError('RDOP0001', reason, at);
  });
}
