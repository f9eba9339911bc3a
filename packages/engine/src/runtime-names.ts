/** A run-time function takes whatever a rule passes to it. */
export type RuntimeFunction = (...args: never[]) => unknown;

/**
 * The functions that a rule's rewritten code calls. Files from `compile` name them, so names and arguments never
 * change.
 */
export type RuntimeFunctions = Record<string, RuntimeFunction>;

/** A run-time function is a global function with this before its name. */
export const RUNTIME_PREFIX = 'resultdoc';

export const GLOBAL_JS = 'Q{http://saxonica.com/ns/globalJS}';

const SERVED = 'served_';

/** The global that stands for a user's function. One in a namespace is `Q{namespace}local`, which no global can be called. */
export const servedGlobal = (name: string): string =>
  name.startsWith('Q{') ? SERVED + Buffer.from(name).toString('hex') : name;

export const nameOfGlobal = (global: string): string =>
  global.startsWith(SERVED) ? Buffer.from(global.slice(SERVED.length), 'hex').toString() : global;

/** How XPath calls a run-time function. Give the type of a rule's functions to have the name checked. */
export const runtimeName = <Own extends RuntimeFunctions>(name: keyof Own & string): string =>
  GLOBAL_JS + RUNTIME_PREFIX + name;

/** The first part of the name of a function that checks an argument. See rewrite/checks.ts. */
export const CHECK = 'Q{urn:resultdoc:check}';

/** The same, for a function that takes the place of one of the engine's. See rewrite/own-functions.ts. */
export const OWN_FUNCTION = 'Q{urn:resultdoc:function}';

/** The start of the namespace of a variable that has been renamed, because it hides another. */
export const REDECLARED = 'urn:resultdoc:redeclared:';

/** Ends a name that linking has made distinct. `index` stands for a package. See extensions/packages/. */
export const packageSuffix = (index: number | string): string => `.in-package-${index}`;

/** Matches each such ending. XPath can read its source too. */
export const PACKAGE_SUFFIX = new RegExp(`\\${packageSuffix('[0-9]+')}`, 'g');

/** The query in the URI of a module that is linked more than once, from its second copy on. */
export const MODULE_COPY = 'copy';

/** What the engine calls our own module, when it says where an error is. See rewrite/library-module.ts. */
export const LIBRARY_NAME = 'resultdoc-library.xsl';

/** A name for a variable, function or template that rewriting adds. */
export const ownName = (local: string): string => `Q{urn:resultdoc}${local}`;

/**
 * The template that runs many tasks in one call, its parameter, and the start of the href of each one's principal
 * result.
 */
export const DRIVER = ownName('each-unit');
export const TASK_COUNT = ownName('count');
export const TASK_TOKEN = 'resultdoc:unit-';

/** The property of an element whose subtree a mode would copy unchanged. See optimizations/subtrees/marker.ts. */
export const subtreeProperty = (mode: number): string => `resultdocUntouched${mode}`;
