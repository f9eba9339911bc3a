import type { Job } from '../job.js';
import { readOutputs } from '../sef/declarations.js';

/** What is declared for the principal result. Its name depends on that, and is needed before the stylesheet has run. */
export function principalAttribute(
  { compiled, serialization, principalSerialization }: Job,
  attribute: string,
): string | undefined {
  const declared = compiled.metadata?.outputs
    .filter(({ name, attributes }) => name === '' && attributes[attribute])
    .sort((a, b) => b.precedence - a.precedence)[0]?.attributes;
  const attributes = compiled.metadata ? declared : readOutputs(JSON.parse(compiled.sef)).get('');
  return (principalSerialization[attribute] ?? serialization[attribute] ?? attributes?.[attribute])?.trim();
}
