// xsl:expose and xsl:accept, which select components by their kind and name, and give them a visibility.
import { type ErrorLocation, ResultDocError } from '@resultdoc/core';
import { attributeOf, type TreeElement } from '@resultdoc/xml';
import { localOf, namespaceOf } from '../../stylesheet/names.js';
import { type NameTest, parseNameTest, strengthOf, tokensOf } from './name-tests.js';

const KINDS = ['template', 'function', 'attribute-set', 'variable', 'mode'] as const;
export type Kind = (typeof KINDS)[number];

export const DECLARED_VISIBILITIES = ['public', 'private', 'final', 'abstract'] as const;
export type Visibility = (typeof DECLARED_VISIBILITIES)[number] | 'hidden';

/** What identifies a component within a package. */
export interface Identifier {
  kind: Kind;
  /** `Q{namespace}local`, or UNNAMED for a mode. */
  name: string;
  arity?: number | undefined;
}

export const keyOf = ({ kind, name, arity }: Identifier): string => `${kind} ${name}#${arity ?? ''}`;

export function describe({ kind, name, arity }: Identifier): string {
  const shown = name.replace(/^Q\{\}/, '');
  return `the ${kind.replace('-', ' ')} ${kind === 'variable' ? '$' : ''}${shown}${arity === undefined ? '' : `#${arity}`}`;
}

export interface Token extends NameTest {
  written: string;
  arity: number | undefined;
  selection: Selection;
}

export interface Selection {
  kind: Kind | '*';
  tokens: Token[];
  visibility: Visibility;
  at: ErrorLocation;
}

export const isExplicit = ({ uri, local }: NameTest): boolean => uri !== undefined && local !== undefined;

export function parseSelection(element: TreeElement, at: ErrorLocation): Selection {
  const isAccept = element.local === 'accept';
  function required(name: string): string {
    const value = attributeOf(element, name);
    if (value === undefined) throw new ResultDocError('XTSE0010', `${element.name} needs the attribute ${name}`, at);
    return value.trim();
  }
  function oneOf<T extends string>(name: string, values: readonly T[]): T {
    const value = values.find((each) => each === required(name));
    if (value === undefined) throw new ResultDocError('XTSE0020', `${name} must be one of ${values.join(', ')}`, at);
    return value;
  }
  const kind = oneOf('component', [...KINDS, '*']);
  const visibility = oneOf<Visibility>(
    'visibility',
    isAccept ? [...DECLARED_VISIBILITIES, 'hidden'] : DECLARED_VISIBILITIES,
  );
  const selection: Selection = { kind, tokens: [], visibility, at };
  for (const written of tokensOf(required('names'))) {
    const [, name = written, arity] = /^(.+)#(\d+)$/.exec(written) ?? [];
    const test = parseNameTest(name, element);
    if (!test)
      throw new ResultDocError('XTSE0020', `"${written}" is not a name or a wildcard with a declared prefix`, at);
    if (kind === '*' && isExplicit(test))
      throw new ResultDocError(
        isAccept ? 'XTSE3032' : 'XTSE3022',
        `With component="*", "${written}" must be a wildcard`,
        at,
      );
    selection.tokens.push({ ...test, written, arity: arity === undefined ? undefined : Number(arity), selection });
  }
  return selection;
}

function matches(token: Token, { kind, name, arity }: Identifier): boolean {
  const { uri = namespaceOf(name), local = localOf(name), selection } = token;
  const hasArity = token.arity === arity || (token.arity === undefined && !isExplicit(token));
  return name === `Q{${uri}}${local}` && hasArity && (selection.kind === '*' || selection.kind === kind);
}

/** The tokens that match, the strongest first. Among equals, the last one wins. */
export function matchingTokens(selections: readonly Selection[], identifier: Identifier): Token[] {
  const tokens = selections.flatMap((selection) => selection.tokens.filter((token) => matches(token, identifier)));
  return tokens.sort((a, b) => strengthOf(a) - strengthOf(b)).reverse();
}

/** The first name that matches nothing. A wildcard need not match. */
export function idleToken(selections: readonly Selection[], identifiers: readonly Identifier[]): Token | undefined {
  const tokens = selections.flatMap((selection) => selection.tokens).filter(isExplicit);
  return tokens.find((token) => !identifiers.some((identifier) => matches(token, identifier)));
}

export function describeIdle({ written, arity, selection }: Token): string {
  const advice = selection.kind === 'function' && arity === undefined ? `. Add its arity, as in ${written}#1` : '';
  return `${selection.kind} ${written}${advice}`;
}

const NARROWER: Record<Visibility, Visibility[]> = {
  public: ['public', 'final', 'private', 'hidden'],
  final: ['final', 'private', 'hidden'],
  private: ['private'],
  abstract: ['abstract', 'hidden'],
  hidden: [],
};

/** Whether xsl:expose or xsl:accept may turn one visibility into another. */
export const mayBecome = (from: Visibility, to: Visibility): boolean => NARROWER[from].includes(to);
