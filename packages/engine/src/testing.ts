// For the tests and the conformance suites, which compare us with the plain engine and judge the parser.
import { XmlReader } from '@resultdoc/xml';
import type { Code } from './stylesheet/code.js';
import { Stylesheet } from './stylesheet/model.js';
import { readModules } from './stylesheet/modules.js';

export { runXslt3 } from './compile/compilers.js';

/** All the XPath in a module and in those that it links to, as the model has parsed it. */
export function codeOfModule(uri: URL): Code[] {
  return new Stylesheet(readModules(new XmlReader(), uri).modules).allCode;
}
