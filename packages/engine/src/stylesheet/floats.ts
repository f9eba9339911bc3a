// Where a stylesheet may have a value of the type xs:float. Most have none.

import { ARITHMETIC } from '@resultdoc/xpath';
import { atomicTypeName, declaredType } from './declared-types.js';
import type { Vertex } from './flow.js';
import { flowOf } from './flow.js';
import type { Piece } from './focus.js';
import type { Stylesheet } from './model.js';
import { standard, XS } from './names.js';
import type { Position } from './positions.js';
import { calledAround, positionsOf } from './positions.js';

export const FLOAT = `${XS}float`;

const KEEPING_THE_TYPE = standard('abs round round-half-to-even floor ceiling sum avg');

export function makesFloat({ node, code }: Piece): boolean {
  if (node.kind === 'call') return node.args.length === 1 && code.functionName(node.name) === FLOAT;
  return (
    node.kind === 'type-test' &&
    node.operator === 'cast' &&
    atomicTypeName(node.type, code.setting.namespaces) === FLOAT
  );
}

/** To be asked with `once`. A variable that XPath is given from outside may be a float too. */
export function sourcesOfFloats(stylesheet: Stylesheet): Vertex[] {
  const isGiven = ({ node, code, entry }: Position): boolean => !entry && code.binders.get(node)?.kind === 'global';
  const positions = [...stylesheet.once(positionsOf).values()];
  const declared = stylesheet.entries.filter(
    ({ element, setting }) => atomicTypeName(declaredType(element), setting.namespaces) === FLOAT,
  );
  return [
    ...positions.filter((each) => makesFloat(each) || isGiven(each)).map(({ node }) => node),
    ...declared.map(({ element }) => element),
  ];
}

/** To be asked with `once`: what those reach, also through arithmetic. It does not follow them into a map or an array. */
export function reachOfFloats(stylesheet: Stylesheet): Set<Vertex> {
  const sources = stylesheet.once(sourcesOfFloats);
  if (sources.length === 0) return new Set();
  const flow = stylesheet.once(flowOf);
  return flow.reach(sources, (vertex) => {
    const position = flow.positionOf(vertex);
    const parent = position?.parent;
    const isArithmetic =
      parent?.kind === 'unary' || (parent?.kind === 'binary' && ARITHMETIC.includes(parent.operator));
    const keepsType = parent && (isArithmetic || KEEPING_THE_TYPE.has(calledAround(position) ?? ''));
    return keepsType ? [parent] : flow.next(vertex).filter((next) => next !== 'containers');
  });
}
