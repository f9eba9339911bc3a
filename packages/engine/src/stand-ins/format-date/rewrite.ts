// The engine's date formatters get weeks, fractions of a second and languages with a region wrong, and ignore the time zone
// that their last argument names.

import { hookOf } from '../../hook-names.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { localOf, standard, XS } from '../../stylesheet/names.js';
import type { hooks } from './hook.js';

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
  body: `$value ! string(${hookOf<typeof hooks>('FormatDate')}(string(.), $picture, $language, $calendar, $place))`,
});

const functions: FunctionRule = (name, arity, context) =>
  FORMATTERS.has(name) && (arity === 2 || arity === 5)
    ? { call: (args) => ownCall(formatter(localOf(name)), [...args, '()', '()', '()'].slice(0, 5), context) }
    : undefined;

export const formatDate: StandIn = { functions };
