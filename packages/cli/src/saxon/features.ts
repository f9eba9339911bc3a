// The configuration features of Saxon for Java, which its command line takes as --NAME:VALUE.
import { invalidOption } from '@resultdoc/core';

const words = (text: string): string[] => text.split(/\s+/);

/** They tune Java's speed, or what it prints, so no value of theirs can change a result. */
const HARMLESS = words(`allow-multithreading compile-with-tracing debugByteCode debugByteCodeDir displayByteCode
  eagerEvaluation generateByteCode lazyConstructionMode licenseFileLocation linenumbering maxCompiledClasses
  monitorHotSpotByteCode optimizationLevel preEvaluateDocFunction preferJaxpParser regexBacktrackingLimit
  resultDocumentThreads streamability streamingFallback suppressEvaluationExpiryWarning suppressXPathWarnings
  suppressXsltNamespaceCheck thresholdForCompilingTypes thresholdForFunctionInlining thresholdForHotspotByteCode timing
  trace-external-functions trace-optimizer-decisions treeModel treeModelName version-warning dtd-validation-recoverable
  recoveryPolicy retainNodeForDiagnostics useTypedValueCache validation-comments validation-warnings`);

/** These are harmless with the value that says what resultdoc does anyway. */
const ALWAYS_ON = words('allow-external-functions expandAttributeDefaults stableCollectionUri');
const ALWAYS_OFF = words(`allowSyntaxExtensions disableXslEvaluate recognize-uri-query-parameters
  use-pi-disable-output-escaping validation xsltSchemaAware`);

const USUAL_VALUES = new Map([
  ['allowedProtocols', ['all', 'file', 'file,jar', 'jar,file']],
  ['defaultCollation', ['http://www.w3.org/2005/xpath-functions/collation/codepoint']],
  ['defaultLanguage', ['en']],
  ['schema-validation-mode', ['skip', 'strip', 'preserve']],
  ['xml-version', ['1.0']],
  ['xsltVersion', ['0.0', '2.0', '3.0', '30']],
]);

const INSTEAD = new Map([
  ['xinclude-aware', '-xi'],
  ['strip-whitespace', '-strip'],
  ['initialMode', '-im'],
  ['initialTemplate', '-it'],
  ['defaultCollation', 'default-collation in the stylesheet'],
  ['outputURIResolverClass', '--resolver'],
  ['uriResolverClass', '--catalog'],
  ['entityResolverClass', '--catalog'],
]);

const FEATURE = /^--([a-zA-Z][\w-]*(?:\?uri=[^:]*)?):(.*)$/s;

export const isFeature = (word: string): boolean => FEATURE.test(word);

export const isOn = (value: string): boolean => /^(?:on|yes|true|1)$/.test(value);

/** Whether a feature is sure to make no difference. */
export function isHarmless(name: string, value: string): boolean {
  if (ALWAYS_OFF.includes(name)) return /^(?:off|no|false|0)$/.test(value);
  return (
    HARMLESS.includes(name) ||
    (ALWAYS_ON.includes(name) && isOn(value)) ||
    USUAL_VALUES.get(name)?.includes(value) === true
  );
}

export const adviceOn = (name: string): string => (INSTEAD.has(name) ? `Use ${INSTEAD.get(name)}` : 'Leave it out');

export function checkFeature(word: string): void {
  const [, name = '', value = ''] = FEATURE.exec(word) ?? [];
  if (isHarmless(name, value)) return;
  throw invalidOption(
    `Saxon's feature ${name} is not supported with the value "${value}", as it could change a result. ${adviceOn(name)}`,
  );
}
