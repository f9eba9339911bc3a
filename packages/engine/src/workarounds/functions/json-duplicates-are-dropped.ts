// By default, json-to-xml() retains the entries of an object that repeat a key. The engine keeps only the first.

import { Argument } from '../../rewrite/argument.js';
import { withArguments } from '../../rewrite/calls.js';
import type { OwnFunction } from '../../rewrite/own-functions.js';
import { ownCall } from '../../rewrite/own-functions.js';
import type { Rule } from '../../rewrite/rule.js';
import { FN, MAP } from '../../stylesheet/names.js';

const WITH_DEFAULT: OwnFunction = {
  name: 'json-to-xml-options',
  params: { options: 'map(*)' },
  body: `${MAP}merge(($options, map { 'duplicates': 'retain' }), map { 'duplicates': 'use-first' })`,
};

export const jsonDuplicatesAreDropped: Rule = {
  name: 'json-duplicates-are-dropped',
  aroundFunctions: (others) => (name, arity, context) =>
    name === `${FN}json-to-xml` && (arity === 1 || arity === 2)
      ? withArguments(others(name, 2, context), name, ([text, options = 'map {}']) => [
          text as Argument,
          new Argument(ownCall(WITH_DEFAULT, [options], context)),
        ])
      : others(name, arity, context),
};
