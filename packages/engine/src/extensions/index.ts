// What SaxonJS lacks.
export { assertions } from './assertions.js';
export { availability } from './availability.js';
export { collations } from './collations/rule.js';
export { collections } from './collections/rule.js';
export { disableOutputEscaping } from './disable-output-escaping/rule.js';
export { dtdFunctions } from './dtd-functions.js';
export { environmentVariables } from './environment-variables.js';
export { expathFile } from './expath-file/rule.js';
export { exsltDocuments } from './exslt/documents.js';
export { exsltEagerVariables } from './exslt/eager-variables.js';
export { exsltEvaluate } from './exslt/evaluate/rule.js';
export { exsltFunctions } from './exslt/functions/rule.js';
export { exsltUserFunctions } from './exslt/user-functions.js';
export { javaDefaults } from './java-defaults.js';
