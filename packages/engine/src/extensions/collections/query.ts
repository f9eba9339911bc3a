// The query of a collection's URI, as Saxon for Java reads it: FOLDER?select=*.xml;recurse=yes
import { ResultDocError } from '@resultdoc/core';
import { translationOf } from '../../workarounds/regex/as-javascript.js';

export interface CollectionQuery {
  /** Tests the name of a file, without its folder. */
  names: RegExp | undefined;
  recurse: boolean;
  onError: 'fail' | 'warning' | 'ignore';
  contentType: string | undefined;
  stripSpace: boolean;
  metadata: boolean;
  xinclude: boolean | undefined;
}

const invalid = (why: string): ResultDocError => new ResultDocError('FODC0004', `In the URI of a collection, ${why}`);

/** A "%" that begins no escape stands for itself. */
const decoded = (text: string): string =>
  text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());

/** A select pattern is a regular expression, but for three signs. `{a,b}` is ours, and means `(a|b)`. */
function selectToRegExp(select: string): RegExp {
  const source = select
    .replace(/\{([^{}]*[^\d,{}][^{}]*)\}/g, (_, choices: string) => `(${choices.replaceAll(',', '|')})`)
    .replace(/[.*?]/g, (sign) => (sign === '.' ? '\\.' : `.${sign}`));
  // Only a pattern with a Unicode class needs the stricter syntax.
  return new RegExp(source, /\\p\{/i.test(source) ? 'su' : 's');
}

function wholeName(written: string, toRegExp: () => RegExp): RegExp {
  try {
    const { source, flags } = toRegExp();
    return new RegExp(`^(?:${source})$`, flags.replace(/[dg]/g, ''));
  } catch {
    throw invalid(`"${written}" is not a pattern`);
  }
}

export function parseQuery(query: string): CollectionQuery {
  const pairs = query.split(/[;&]/).map((pair) => /^([^=]*)=?(.*)$/s.exec(pair) as RegExpExecArray);
  const given = new Map(pairs.map(([, name = '', value = '']) => [name, decoded(value)]));
  const isYes = (name: string): boolean => given.get(name) === 'yes' || given.get(name) === 'true';
  if (given.has('parser')) throw invalid('parser names a Java class, which cannot be used');
  if (given.get('validation') === 'strict') throw invalid('validation=strict needs a schema-aware processor');
  const onError = (['fail', 'warning', 'ignore'] as const).find(
    (choice) => choice === (given.get('on-error') ?? 'fail'),
  );
  if (!onError) throw invalid('on-error must be fail, warning or ignore');

  const [select, match] = [given.get('select'), given.get('match')];
  let names: RegExp | undefined;
  if (match) names = wholeName(match, () => translationOf(match, '').regex);
  else if (select) names = wholeName(select, () => selectToRegExp(select));
  return {
    names,
    recurse: isYes('recurse'),
    onError,
    contentType: given.get('content-type'),
    stripSpace: isYes('strip-space'),
    metadata: isYes('metadata'),
    xinclude: given.has('xinclude') ? isYes('xinclude') : undefined,
  };
}
