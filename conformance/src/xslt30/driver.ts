// Some cases start in a way that only fn:transform offers, or assert something of a value that is not a document.
// Both processors run those through the same small stylesheet.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { escapeText, type TreeElement } from '@resultdoc/xml';
import type { Case, Parameter } from './case.js';
import { childrenOf, textOf } from './elements.js';

const VALUE_TESTS: Record<string, (text: string) => string> = {
  'assert-type': (type) => `$result instance of ${type}`,
  'assert-count': (count) => `count($result) = ${count}`,
  'assert-empty': () => 'empty($result)',
  'assert-eq': (value) => `$result eq (${value})`,
  'assert-deep-eq': (value) => `deep-equal($result, (${value}))`,
};

/** The driver sends this message if an assertion about the value holds. */
export const verdictOf = (assertion: TreeElement): string => `holds ${assertion.local} ${assertion.line}`;

function valueAssertions(assertion: TreeElement): TreeElement[] {
  if (assertion.local in VALUE_TESTS) return [assertion];
  return ['all-of', 'any-of', 'not'].includes(assertion.local) ? childrenOf(assertion).flatMap(valueAssertions) : [];
}

const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;
const inAttribute = (xpath: string): string => escapeText(xpath).replaceAll('"', '&quot;');
const qname = (name: string): string => name.replace(/^Q\{(.*)\}(.*)$/, "QName('$1', '$2')");
const mapOf = (params: Parameter[]): string =>
  `map { ${params.map(({ name, select }) => `${qname(name)}: (${select})`).join(', ')} }`;

function optionsOf(one: Case): Record<string, string | undefined> {
  const { source, params, entryParams, initialTemplate, initialMode, initialSelection, initialFunction } = one;
  const text = source?.text === undefined ? undefined : `parse-xml(${literal(source.text)})`;
  const document = source?.file ? `doc(${literal(pathToFileURL(source.file).href)})` : text;
  const item = document && `${document} ! (${source?.select ?? '.'})`;
  const isCalled = initialFunction !== undefined || initialTemplate !== undefined;
  return {
    'stylesheet-location': literal(pathToFileURL(one.stylesheet).href),
    'delivery-format': "'raw'",
    'global-context-item': item,
    'initial-match-selection': isCalled ? undefined : (initialSelection ?? item),
    'initial-template': initialTemplate && qname(initialTemplate),
    'initial-mode': initialMode?.startsWith('Q') ? qname(initialMode) : undefined,
    'initial-function': initialFunction && qname(initialFunction),
    'function-params': initialFunction && `[${entryParams.map(({ select }) => `(${select})`).join(', ')}]`,
    'static-params': mapOf(params.filter(({ isStatic }) => isStatic)),
    'stylesheet-params': mapOf(params.filter(({ isStatic }) => !isStatic)),
    'template-params': initialFunction ? undefined : mapOf(entryParams.filter(({ isTunnel }) => !isTunnel)),
    'tunnel-params': initialFunction ? undefined : mapOf(entryParams.filter(({ isTunnel }) => isTunnel)),
  };
}

/** The case as it is, or one that runs it through a driver, which is written in `folder`. */
export function withDriver(one: Case, folder: string): Case {
  const assertions = valueAssertions(one.expected);
  if (assertions.length === 0 && !(one.initialFunction ?? one.initialSelection ?? one.source?.select)) return one;
  const options = Object.entries(optionsOf(one)).flatMap(([key, value]) => (value ? `'${key}': (${value})` : []));
  const verdicts = assertions.map((assertion) => {
    const test = inAttribute(VALUE_TESTS[assertion.local]?.(textOf(assertion)) ?? '');
    return `<xsl:if test="${test}"><xsl:message>${verdictOf(assertion)}</xsl:message></xsl:if>`;
  });
  const stylesheet = path.join(folder, 'driver.xsl');
  fs.writeFileSync(
    stylesheet,
    `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema">
      <xsl:template name="xsl:initial-template">
        <xsl:variable name="result" select="transform(map { ${inAttribute(options.join(', '))} })?output"/>
        ${verdicts.join('')}
        <xsl:sequence select="$result[not(. instance of function(*) or . instance of attribute())]"/>
      </xsl:template>
    </xsl:stylesheet>`,
  );
  const started = { source: undefined, initialTemplate: undefined, initialMode: undefined };
  return { ...one, ...started, stylesheet, params: [], entryParams: [] };
}
