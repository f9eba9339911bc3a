// The engine's serialize() leaves out xmlns="", so an element changes its namespace. Our serializer does the work.

import type { OwnFunction } from '../../../rewrite/own-functions.js';
import { ownCall } from '../../../rewrite/own-functions.js';
import type { Rule } from '../../../rewrite/rule.js';
import { boxed } from '../../../run/items.js';
import { runtimeName } from '../../../runtime-names.js';
import { FN, XS } from '../../../stylesheet/names.js';
import type { runtime } from './runtime.js';

/** The engine is first given the parameters alone, as it knows which error each wrong one is. */
const SERIALIZE: OwnFunction = {
  name: 'serialize',
  params: { items: 'item()*', params: 'item()?' },
  as: `${XS}string`,
  body: `string(${runtimeName<typeof runtime>('Serialize')}(${boxed('$items')}, ${boxed('$params')}, $params ! serialize((), .)))`,
};

export const serializeLosesNamespaces: Rule = {
  name: 'serialize-loses-namespaces',
  lazyRuntime: { names: ['Serialize'], load: () => import('./runtime.js') },
  functions: (name, arity, context) =>
    name === `${FN}serialize` && (arity === 1 || arity === 2)
      ? { call: ([items = '', params = '()']) => ownCall(SERIALIZE, [`${items}`, params], context) }
      : undefined,
};
