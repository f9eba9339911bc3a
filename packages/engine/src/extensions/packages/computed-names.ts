// Some functions take the name of a key, a format, an accumulator or a function as a value. In a used package, that value must
// be turned into the linked name.
import { stringLiteral } from '../../params.js';
import { Argument } from '../../rewrite/argument.js';
import { call } from '../../rewrite/calls.js';
import { ownName } from '../../runtime-names.js';
import { takesFocus } from '../../stylesheet/focus.js';
import { FN, localOf, namespaceOf, spellingsOf } from '../../stylesheet/names.js';

export interface ComputedNames {
  suffix: string;
  /** See `Bindings.functionTable`. */
  functions(): Record<string, string>;
}

type Namespaces = Readonly<Record<string, string>>;

/** The name that a used package's unnamed xsl:decimal-format and xsl:output get. */
export const unnamedFormat = (suffix: string): string => ownName(`unnamed${suffix}`);

const [NAME, ARITY, FOUND] = ['linked-name', 'linked-arity', 'linked'].map((local) => `$${ownName(local)}`) as [
  string,
  string,
  string,
];

function suffixed(name: Argument, suffix: string): string {
  return name.literal === undefined
    ? `concat(normalize-space(${name}), '${suffix}')`
    : stringLiteral(name.literal.trim() + suffix);
}

function formatName(name: Argument | undefined, suffix: string): string {
  const unnamed = stringLiteral(unnamedFormat(suffix));
  if (name === undefined) return unnamed;
  return name.literal === undefined
    ? `((${name}) ! ${suffixed(new Argument('.'), suffix)}, ${unnamed})[1]`
    : suffixed(name, suffix);
}

type Arguments = (args: Argument[], suffix: string) => string[];

const firstIsName: Arguments = ([name, ...rest], suffix) => [suffixed(name as Argument, suffix), ...rest.map(String)];
const thirdIsFormat: Arguments = ([value, picture, name], suffix) => [
  `${value}`,
  `${picture}`,
  formatName(name, suffix),
];

/** For `local#arity`, the arguments that the function is to get. */
const TAKING_LOCAL_NAMES = new Map([
  ['key#2', firstIsName],
  ['key#3', firstIsName],
  ['accumulator-before#1', firstIsName],
  ['accumulator-after#1', firstIsName],
  ['format-number#2', thirdIsFormat],
  ['format-number#3', thirdIsFormat],
]);

const parameters = (count: number): Argument[] =>
  Array.from({ length: count }, (_, index) => new Argument(`$${ownName(`linked${index}`)}`));

/** A function item that passes on other arguments. It keeps the focus of the place where it is made. */
function adapted(local: string, arity: number, change: Arguments, suffix: string): string {
  const params = parameters(arity);
  const body = call(local, change(params, suffix));
  if (!takesFocus(FN + local, arity)) return `(function(${params.join(', ')}) { ${body} })`;
  return `(let ${FOUND} := . return function(${params.join(', ')}) { ${FOUND} ! ${body} })`;
}

function lookUp([name, arity]: Argument[], { suffix, functions }: ComputedNames): string {
  const key = `'Q{' || namespace-uri-from-QName(${NAME}) || '}' || local-name-from-QName(${NAME}) || '#' || ${ARITY}`;
  const adapters = [...TAKING_LOCAL_NAMES].map(([signature, change]) => {
    const [local = '', count] = signature.split('#');
    const item = adapted(local, Number(count), change, suffix);
    return `if (${key} eq '${FN}${signature}') then ${item} else`;
  });
  const entries = Object.entries(functions()).map(
    ([signature, linked]) => `${stringLiteral(signature)}: '${linked && localOf(linked)}'`,
  );
  const local = `(map { ${entries.join(', ')} }(${key}), local-name-from-QName(${NAME}))[1][.]`;
  const found = `for ${FOUND} in ${local} return function-lookup(QName(namespace-uri-from-QName(${NAME}), ${FOUND}), ${ARITY})`;
  return `(let ${NAME} := ${name}, ${ARITY} := ${arity} return ${adapters.join(' ')} ${found})`;
}

function isAvailable(args: Argument[], { functions }: ComputedNames, namespaces: Namespaces): string {
  const arities = new Map<string, string[]>();
  for (const [signature, linked] of Object.entries(functions())) {
    const [, name = '', arity = ''] = /^(.*)#(\d+)$/.exec(signature) ?? [];
    arities.set(name, [...(arities.get(name) ?? []), ...(linked ? [arity] : [])]);
  }
  const entries = [...arities].flatMap(([name, counts]) =>
    spellingsOf(name, namespaces).map((spelling) => `${stringLiteral(spelling)}: [${counts.join(', ')}]`),
  );
  const test = args[1] ? `${FOUND}?* = (${args[1]})` : `exists(${FOUND}?*)`;
  const otherwise = call('function-available', args);
  return `(let ${FOUND} := map { ${entries.join(', ')} }(normalize-space(${args[0]})) return if (exists(${FOUND})) then ${test} else ${otherwise})`;
}

export interface Redirection {
  call(args: Argument[]): string;
  item(): string;
}

/** Undefined for a function that takes no such name. */
export function redirection(
  name: string,
  arity: number,
  computed: ComputedNames,
  namespaces: Namespaces,
): Redirection | undefined {
  if (namespaceOf(name) !== namespaceOf(FN)) return undefined;
  const local = localOf(name);
  const { suffix } = computed;
  const change = TAKING_LOCAL_NAMES.get(`${local}#${arity}`);
  if (change)
    return {
      call: (args) => call(local, change(args, suffix)),
      item: () => adapted(local, arity, change, suffix),
    };
  const inline = (write: Redirection['call']): Redirection => ({
    call: write,
    item: () => `(function(${parameters(arity).join(', ')}) { ${write(parameters(arity))} })`,
  });
  if (local === 'function-lookup' && arity === 2) return inline((args) => lookUp(args, computed));
  if (local === 'function-available' && (arity === 1 || arity === 2))
    return inline((args) => isAvailable(args, computed, namespaces));
  return undefined;
}
