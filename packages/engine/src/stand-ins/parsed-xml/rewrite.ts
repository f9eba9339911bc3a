// The engine's parser takes text that is not well formed, and knows no DTD. Ours does the work.

import { hookOf } from '../../hook-names.js';
import { STATIC_BASE } from '../../rewrite/calls.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { localOf, standard, XS } from '../../stylesheet/names.js';
import type { hooks } from './hook.js';

const PARSERS = standard('parse-xml parse-xml-fragment');

const parser = (name: string): OwnFunction => ({
  name,
  params: { text: `${XS}string?`, base: `${XS}string` },
  as: 'document-node()?',
  body: `$text ! ${hookOf<typeof hooks>(name === 'parse-xml' ? 'ParseXml' : 'ParseFragment')}(., $base)`,
});

const functions: FunctionRule = (name, arity, context) =>
  PARSERS.has(name) && arity === 1
    ? { call: (args) => ownCall(parser(localOf(name)), [...args, STATIC_BASE], context) }
    : undefined;

export const parsedXml: StandIn = { functions };
