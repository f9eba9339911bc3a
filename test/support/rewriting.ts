import { pathToFileURL } from 'node:url';
import { XmlReader } from '@resultdoc/xml';
import { rewriteElement } from '../../packages/engine/dist/rewrite/elements.js';
import { noFindings } from '../../packages/engine/dist/rewrite/rule.js';
import { RULES } from '../../packages/engine/dist/rules.js';
import { Stylesheet } from '../../packages/engine/dist/stylesheet/model.js';
import { readModules } from '../../packages/engine/dist/stylesheet/modules.js';
import { inAttribute, module } from './xslt.js';

export function modelOf(top, version = '3.0') {
  const text = module(top, `version="${version}" xmlns:f="urn:f"`);
  return new Stylesheet(readModules(new XmlReader(), pathToFileURL('t.xsl'), () => text).modules);
}

/** What the compiler is given for an expression, or with `isPattern` for a pattern. `top` has other declarations. */
export function rewritten(xpath, { isPattern = false, top = '', version = '3.0' } = {}) {
  const own = isPattern ? `<xsl:key match="${inAttribute(xpath)}"/>` : `<xsl:variable select="${inAttribute(xpath)}"/>`;
  const stylesheet = modelOf(own + top, version);
  const findings = noFindings();
  return rewriteElement(stylesheet.declarations[0], { stylesheet, rules: RULES, findings })[0].attributes[0].value;
}
