// The stylesheet that runs the cases, and its input. Each expression goes through xsl:evaluate, which has the rules,
// and makes a static error one that can be caught.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { escapeText, type TreeElement } from '@resultdoc/xml';
import { attribute, textOf, withDescendants } from '../xslt30/elements.js';
import type { Case } from './catalog.js';

const FN = 'http://www.w3.org/2005/xpath-functions';
const PREFIXES = {
  xs: 'http://www.w3.org/2001/XMLSchema',
  fn: FN,
  math: `${FN}/math`,
  map: `${FN}/map`,
  array: `${FN}/array`,
  err: 'http://www.w3.org/2005/xqt-errors',
};

const quoted = (text: string): string =>
  `"${escapeText(text).replace(/["\t\n]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;
const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;
const declared = (prefixes: Iterable<[string, string]>): string =>
  [...prefixes].map(([prefix, uri]) => (prefix ? ` xmlns:${prefix}=${quoted(uri)}` : '')).join('');

const partsOf = ({ environment }: Case, local: string): TreeElement[] =>
  environment.parts.filter((part) => part.local === local);

const uriOf = ({ environment }: Case, part: TreeElement): string =>
  pathToFileURL(path.resolve(path.dirname(environment.file), attribute(part, 'file') ?? '')).href;

/** Cases with the same decimal formats have the same stylesheet. */
export function stylesheetFor(one: Case): string {
  const formats = partsOf(one, 'decimal-format').map(
    ({ attributes, scope }) =>
      `<xsl:decimal-format${declared(scope)} ${attributes.map(({ name, value }) => `${name}=${quoted(value)}`).join(' ')}/>`,
  );
  const inCase = 'namespace-context="$case" base-uri="{$case/@base}"';
  return `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"${declared(Object.entries(PREFIXES))}>${formats.join('')}
    <xsl:template match="/"><xsl:variable name="case" select="*/*"/>
      <xsl:result-document href="{$case/@name}" method="json"><xsl:try>
        <xsl:variable name="params" as="map(*)"><xsl:map><xsl:for-each select="$case/*:param">
          <xsl:map-entry key="resolve-QName(@name, .)"><xsl:evaluate xpath="@select" ${inCase}/></xsl:map-entry>
        </xsl:for-each></xsl:map></xsl:variable>
        <xsl:variable name="result" as="item()*">
          <xsl:evaluate xpath="$case/@xpath" context-item="$case/@source ! doc(.)" with-params="$params" ${inCase}/>
        </xsl:variable>
        <xsl:variable name="answers" as="xs:string*"><xsl:for-each select="$case/*:question"><xsl:try>
          <xsl:evaluate xpath="@xpath" as="xs:string" with-params="map:put($params, QName('', 'result'), $result)" ${inCase}/>
          <xsl:catch select="'?'"/>
        </xsl:try></xsl:for-each></xsl:variable>
        <xsl:sequence select="map { 'answers': array { $answers } }"/>
        <xsl:catch select="map { 'error': local-name-from-QName($err:code), 'reason': $err:description }"/>
      </xsl:try></xsl:result-document>
    </xsl:template></xsl:stylesheet>`;
}

const STRING_VALUE = "string-join($result ! string(), ' ')";

/** For each kind of assertion, XPath for what the judge needs to know. */
const QUESTIONS: Record<string, (text: string) => string> = {
  assert: (text) => `boolean((${text}))`,
  'assert-true': () => '$result instance of xs:boolean and $result',
  'assert-false': () => '$result instance of xs:boolean and not($result)',
  'assert-empty': () => 'empty($result)',
  'assert-count': (text) => `count($result) = ${text}`,
  'assert-type': (text) => `$result instance of ${text}`,
  'assert-eq': (text) => `deep-equal($result, (${text})) or $result eq (${text})`,
  'assert-deep-eq': (text) => `deep-equal($result, (${text}))`,
  'assert-permutation': (text) =>
    `let $wanted := (${text}) return count($result) = count($wanted) and (every $item in $wanted satisfies count($result[deep-equal(., $item)]) = count($wanted[deep-equal(., $item)]))`,
  'assert-string-value': () => STRING_VALUE,
  'assert-xml': () => 'serialize($result)',
};

export const questionsOf = ({ expected }: Case): TreeElement[] =>
  withDescendants(expected).filter(({ local }) => local in QUESTIONS);

function elementOf(one: Case): string {
  const namespaces = partsOf(one, 'namespace').map((each): [string, string] => [
    attribute(each, 'prefix') ?? '',
    attribute(each, 'uri') ?? '',
  ]);
  const prefixes = new Map([...Object.entries(PREFIXES), ...namespaces]);
  const source = partsOf(one, 'source').find((each) => attribute(each, 'role') === '.');
  const documents = partsOf(one, 'source').filter((each) => attribute(each, 'role')?.startsWith('$'));
  const params = [
    ...documents.map((each) => [attribute(each, 'role')?.slice(1), `doc(${literal(uriOf(one, each))})`]),
    ...partsOf(one, 'param').map((each) => [attribute(each, 'name'), attribute(each, 'select')]),
  ].map(([name = '', select = '()']) => `<param xmlns="" name=${quoted(name)} select=${quoted(select)}/>`);
  // The last question is for whoever reads the report.
  const questions = [
    ...questionsOf(one).map((each) => QUESTIONS[each.local]?.(textOf(each))),
    `substring(${STRING_VALUE}, 1, 200)`,
  ];
  const base = attribute(partsOf(one, 'static-base-uri')[0], 'uri') ?? pathToFileURL(one.file).href;
  const attributes = `name=${quoted(one.name)} base=${quoted(base)} xpath=${quoted(one.xpath)}${source ? ` source=${quoted(uriOf(one, source))}` : ''}`;
  const asked = questions.map((xpath) => `<question xpath=${quoted(`string((${xpath}))`)}/>`);
  return `<case xmlns=${quoted(prefixes.get('') ?? '')}${declared(prefixes)} ${attributes}>${params.join('')}${asked.join('')}</case>`;
}

export const inputFor = (cases: Case[]): string => `<cases>${cases.map(elementOf).join('\n')}</cases>`;

/** Maps the URIs that the cases use to the files of the suite. */
export function catalogFor(cases: Case[]): string {
  const entries = cases.flatMap((one) =>
    one.environment.parts
      .filter((part) => attribute(part, 'uri') && attribute(part, 'file'))
      .map(
        (part) =>
          `<uri name=${quoted(new URL(attribute(part, 'uri') ?? '', pathToFileURL(one.file)).href)} uri=${quoted(uriOf(one, part))}/>`,
      ),
  );
  return `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${[...new Set(entries)].join('')}</catalog>`;
}
