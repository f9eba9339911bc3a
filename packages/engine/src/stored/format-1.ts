// A file of the format resultdoc/1 carries its payload as the media type of an output definition.

import type { SefNode } from '../saxon-types.js';
import { readOutputs } from '../sef/declarations.js';
import { CARRIER, decodePayload, type Payload } from '../sef/payload.js';

export function readFormat1(tree: SefNode): Payload | undefined {
  const stored = decodePayload(readOutputs(tree).get(CARRIER)?.['media-type'], 'resultdoc/1');
  if (!stored?.facts) return stored;
  const { disablesEscaping, ...metadata } = stored.facts as typeof stored.facts & { disablesEscaping: boolean };
  return { ...stored, facts: { ...metadata, hasLiteralMarks: disablesEscaping } };
}
