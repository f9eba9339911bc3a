import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';
import { CODEPOINT } from '../../collation-uris.js';
import type { Module } from '../modules.js';
import { collationOfKey } from '../stand-ins/collated-keys.js';
import { globalsThatWrite } from '../stand-ins/exslt/eager-variables.js';
import { isOutputExtension } from '../stand-ins/exslt/output-instructions.js';
import { isUserFunction } from '../stand-ins/exslt/user-functions.js';
import { mayDisableEscaping } from '../stand-ins/unescaped-text.js';
import { declaredName, holdsAny, isXsl, textsOf } from '../xslt-tree.js';
import type { Survey } from './context.js';
import { outermostSetting, settingOf } from './setting.js';

function collatedKeysOf(modules: Module[]): Map<string, string> {
  const keys = new Map<string, string>();
  for (const { root, uri } of modules) {
    const outer = settingOf(root, outermostSetting(uri));
    for (const key of root.children) {
      if (!isXsl(key, 'key')) continue;
      const collation = collationOfKey(key, settingOf(key, outer));
      if (collation !== CODEPOINT) keys.set(declaredName(key) ?? '', collation);
    }
  }
  return keys;
}

const mentionsErrorLine = (element: TreeElement): boolean =>
  textsOf(element).some((text) => /[:}]line-number/.test(text));

export function surveyOf(modules: Module[], javaDefaults: boolean): Survey {
  const declarations = modules.flatMap(({ root }) => root.children.filter(isElement));
  const anywhere = (test: (element: TreeElement) => boolean): boolean =>
    declarations.some((declaration) => holdsAny(declaration, test));
  const namesOf = (elements: TreeElement[]): string[] => [
    ...new Set(elements.flatMap((element) => declaredName(element) ?? [])),
  ];
  const functions = new Set(namesOf(declarations.filter((element) => isXsl(element, 'function'))));

  // A stylesheet for both XSLT 1.0 and 2.0 may define a function in both ways.
  const userFunctions = new Map<string, TreeElement[]>();
  for (const element of declarations.filter(isUserFunction)) {
    const name = declaredName(element);
    if (name && !functions.has(name)) userFunctions.set(name, [...(userFunctions.get(name) ?? []), element]);
  }

  // A variable under use-when may not be there.
  const globals = declarations.filter(
    (element) => isXsl(element, 'variable', 'param') && attributeOf(element, 'use-when') === undefined,
  );
  const writesAnywhere = anywhere(isOutputExtension);
  return {
    javaDefaults,
    disablesEscaping: anywhere(mayDisableEscaping),
    catchesErrors: anywhere((element) => isXsl(element, 'catch')),
    readsErrorLines: anywhere(mentionsErrorLine),
    writesAnywhere,
    globals: namesOf(globals),
    globalsThatWrite: writesAnywhere ? namesOf(globalsThatWrite(globals, declarations)) : [],
    functions,
    userFunctions,
    collatedKeys: collatedKeysOf(modules),
  };
}
