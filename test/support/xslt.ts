import { mapResolver } from '@resultdoc/resolver-map';
import { transform } from 'resultdoc';

export const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
export const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export const inAttribute = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

export const module = (top, attributes = 'version="3.0"') =>
  `<xsl:stylesheet ${attributes} ${XSL} xmlns:xs="http://www.w3.org/2001/XMLSchema" exclude-result-prefixes="#all">\n${top}\n</xsl:stylesheet>`;

/** The body starts on line 3. */
export const sheet = (body, top = '') =>
  module(`${top}<xsl:template match="/" name="main">\n${body}\n</xsl:template>`, 'version="3.0" expand-text="yes"');

export const result = (href, content, attributes = '') =>
  `<xsl:result-document href="${href}" ${attributes}>${content}</xsl:result-document>`;

/** Writes each p to {@id}.xml, and stops at one that is marked bad. */
export const PER_RECORD = sheet(
  `<xsl:for-each select="//p"><xsl:if test="@bad"><xsl:message terminate="yes">bad {@id}</xsl:message></xsl:if>${result('{@id}.xml', '<xsl:copy-of select="."/>', 'omit-xml-declaration="yes"')}</xsl:for-each>`,
);

export const records = (count, text = (n) => n) =>
  `<d>\n${Array.from({ length: count }, (_, n) => `<p id="${n}">${text(n)}</p>\n`).join('')}</d>`;

export const textsOf = (map) =>
  Object.fromEntries([...map.documents].map(([path, { text }]) => [path, text.replace(DECLARATION, '')]));

/** Runs a stylesheet into a map, and gives each text without its declaration. */
export async function outputs(stylesheet, options = {}) {
  const resolver = mapResolver();
  await transform({ stylesheet, inputs: '<a/>', resolver, ...options });
  return textsOf(resolver);
}

export const failure = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It did not fail')),
    (error) => error,
  );
