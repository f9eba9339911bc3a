import type { Stylesheet } from '../stylesheet/model.js';

/**
 * A test compares an optimization with the plain code by naming it, or `all`, in this attribute of the principal module:
 * `xmlns:test="urn:resultdoc:test" test:without="equality-index subtrees"`.
 */
export function isTurnedOff(name: string, { principal }: Stylesheet): boolean {
  const attribute = principal.root.attributes.find(
    ({ uri, local }) => uri === 'urn:resultdoc:test' && local === 'without',
  );
  return attribute?.value.split(' ').some((each) => each === name || each === 'all') ?? false;
}
