import type { Job } from '../job.js';
import { outputsOf } from '../sef/declarations.js';

/** The method that is declared for the principal result. Its name is needed before the stylesheet has run. */
export function principalMethod({ compiled, serialization, principalSerialization }: Job): string {
  const declared = compiled.facts?.outputs
    .filter(({ name, attributes }) => name === '' && attributes.method)
    .sort((a, b) => b.precedence - a.precedence)[0]?.attributes;
  const attributes = compiled.facts ? declared : outputsOf(JSON.parse(compiled.sef)).get('');
  return (principalSerialization.method ?? serialization.method ?? attributes?.method ?? 'xml').trim();
}
