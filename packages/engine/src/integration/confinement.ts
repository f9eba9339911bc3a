// A page of a site chooses its stylesheet, so that gets what a browser would give it: no environment, no JavaScript, no file
// module, and no code that is made while it runs. run/reading.ts keeps its reads in the site.
import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { expandName } from '../params.js';
import { callOf, failure } from '../rewrite/calls.js';
import type { FunctionRewrite, Rule } from '../rewrite/rule.js';
import type { Code } from '../stylesheet/code.js';
import { PURE_NAMESPACES } from '../stylesheet/effects.js';
import type { Entry, Stylesheet } from '../stylesheet/model.js';
import { FN, localOf, namespaceOf, READING_OUTSIDE, standard } from '../stylesheet/names.js';
import { hasAttribute, isXsl, XSL } from '../stylesheet/xslt-tree.js';

/** The engine has no environment by itself, and knows none of these extensions. */
export const RULES_LEFT_OUT = ['environment-variables', 'expath-file', 'exslt-evaluate'];

const RUNNING_CODE = standard('transform function-lookup load-xquery-module');
const isForJavaScript = (namespace: string): boolean => namespace.startsWith('http://saxonica.com/');

/** A stylesheet may call these where function-available() says so, which it then does not. */
const isMissing = (name: string): boolean =>
  /^Q\{http:\/\/(?:saxon\.sf\.net|expath\.org|exslt\.org\/dynamic)/.test(name);

function faultIn({ fault, functions, purpose }: Code): string | undefined {
  if (fault) return `XPath that does not parse (${fault.message})`;
  // The compiler evaluates a static expression, and reads what that names.
  const isUnseen = (name: string): boolean => READING_OUTSIDE.has(name) || !PURE_NAMESPACES.has(namespaceOf(name));
  const refused = [...functions].find(
    (name) => RUNNING_CODE.has(name) || isForJavaScript(namespaceOf(name)) || (purpose.isStatic && isUnseen(name)),
  );
  return refused === undefined
    ? undefined
    : `${localOf(refused)}()${purpose.isStatic ? ' in a static expression' : ''}`;
}

function faultOf({ element, code }: Entry): string | undefined {
  if (isXsl(element, 'evaluate', 'use-package') || isForJavaScript(element.uri)) return element.name;
  const shadow = element.attributes.find(({ local, uri }) => local.startsWith('_') && [element.uri, uri].includes(XSL));
  if (shadow) return `the attribute ${shadow.name}`;
  if (hasAttribute(element, 'parameter-document')) return 'parameter-document';
  return [...code.values()].map(faultIn).find((fault) => fault !== undefined);
}

/** To be called before any of its code is evaluated. */
export function refuseUnconfined({ entries }: Stylesheet): void {
  for (const entry of entries) {
    const fault = faultOf(entry);
    if (fault === undefined) continue;
    const reason = `A stylesheet that a page names gets no more than in a browser, so it cannot have ${fault}. If you trust it, run it with transform`;
    throw new ResultDocError('RDIN0004', reason, { module: displayName(entry.module.uri), line: entry.element.line });
  }
}

function aroundFunctions(others: FunctionRewrite): FunctionRewrite {
  return (name, arity, context) => {
    if (isMissing(name)) return { call: () => failure('XTDE1425', `A browser has no function ${name}`) };
    const inner = others(name, arity, context);
    if (name !== `${FN}function-available`) return inner;
    const isDenied = (written = ''): boolean => isMissing(expandName(written, context.namespaces) ?? '');
    return { call: (args) => (isDenied(args[0]?.literal) ? 'false()' : inner && callOf(inner, args)) };
  };
}

/** It is added for the stylesheets of a site alone. */
export const confinement: Rule = { name: 'confinement', isLate: true, servesWhileCompiling: true, aroundFunctions };
