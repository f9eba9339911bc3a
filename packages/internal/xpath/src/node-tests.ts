// Node tests and downward paths as plain data, for code that matches nodes without the engine.
import type { Name, Step } from './tree.js';

export interface NodeTest {
  /** The word of a kind test, such as `element`, `text` or `node`. */
  kind: string;
  /** Undefined if any will do. */
  local?: string | undefined;
  uri?: string | undefined;
}

export interface DownwardStep {
  test: NodeTest;
  /** Whether it follows `//`. */
  isDeep: boolean;
}

/** A union of paths that have only child, descendant and attribute steps, and no predicates. */
export interface DownwardPath {
  /** The same for equal paths. */
  key: string;
  alternatives: DownwardStep[][];
}

const keyOfStep = ({ test: { kind, local = '*', uri = '*' }, isDeep }: DownwardStep): string =>
  `${isDeep ? '//' : '/'}${kind}({${uri}}${local})`;

export const downwardPath = (alternatives: DownwardStep[][]): DownwardPath => ({
  key: alternatives.map((steps) => steps.map(keyOfStep).join('')).join('|'),
  alternatives,
});

/** The children, or the descendants, that pass any of the tests. */
export const oneStepPath = (tests: readonly NodeTest[], isDeep: boolean): DownwardPath =>
  downwardPath(tests.map((test) => [{ test, isDeep }]));

/** `namespaceOf` is asked about a name that may have a prefix. It gives undefined if any namespace will do. */
export function nodeTestOf(
  { axis, test }: Step,
  namespaceOf: (name: Name, kind: string) => string | undefined,
): NodeTest {
  const principalKind = axis === 'attribute' || axis === 'namespace' ? axis : 'element';
  const written = test.kind === 'name-test' ? principalKind : test.of;
  const kind = written === 'node' && principalKind !== 'element' ? principalKind : written;
  const { name } = test;
  if (!name) return { kind };
  const local = name.local === '*' ? undefined : name.local;
  const hasAnyNamespace = name.prefix === '*' || (local === undefined && name.prefix === undefined);
  return { kind, local, uri: name.uri ?? (hasAnyNamespace ? undefined : namespaceOf(name, kind)) };
}

/** As on the child axis, `node()` does not take attributes. */
export function passes(test: NodeTest, kind: string, local = '', uri = ''): boolean {
  if (test.kind === 'node') return kind !== 'attribute';
  return test.kind === kind && (test.local ?? local) === local && (test.uri ?? uri) === uri;
}

/** Names the count of a path that starts at the ancestor of this level. With no path, that of the siblings of one name. */
export const numberKey = (level: number, path?: DownwardPath): string => `${level} ${path?.key ?? ''}`;
