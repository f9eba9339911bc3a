// The engine's date formatters get weeks, fractions of a second and languages with a region wrong, and ignore the time zone
// that their last argument names.

import { type OwnFunction, ownCall } from '../../../rewrite/own-functions.js';
import type { FunctionRewrite, Rule } from '../../../rewrite/rule.js';
import { runtimeName } from '../../../runtime-names.js';
import { localOf, standard, XS } from '../../../stylesheet/names.js';
import type { runtime } from './runtime.js';

const FORMATTERS = standard('format-date format-dateTime format-time');
const TEXT = `${XS}string?`;

const formatter = (name: string): OwnFunction => ({
  name,
  params: {
    value: `${XS}${name.replace('format-', '')}?`,
    picture: `${XS}string`,
    language: TEXT,
    calendar: TEXT,
    place: TEXT,
  },
  as: TEXT,
  body: `$value ! string(${runtimeName<typeof runtime>('FormatDate')}(string(.), $picture, $language, $calendar, $place))`,
});

const functions: FunctionRewrite = (name, arity, context) =>
  FORMATTERS.has(name) && (arity === 2 || arity === 5)
    ? { call: (args) => ownCall(formatter(localOf(name)), [...args, '()', '()', '()'].slice(0, 5), context) }
    : undefined;

export const formatDateGetsFieldsWrong: Rule = {
  name: 'format-date-gets-fields-wrong',
  lazyRuntime: { names: ['FormatDate'], load: () => import('./runtime.js') },
  functions,
};
