// An error inside a function of ours belongs to the instruction that called it. The engine gives an error the first place that
// it passes, so this makes one that seems to have no place for as long as it is in our module.
import { LIBRARY_NAME, type RuntimeFunctions } from '../runtime-names.js';
import { saxon } from '../saxon.js';

function failAtTheCall(code: string, reason: string): never {
  const place: Record<string, unknown> = {};
  const error = new (saxon().XError)(reason, code);
  for (const field of ['xsltModule', 'xsltLineNr']) {
    Object.defineProperty(error, field, {
      get: () => (String(place.xsltModule).endsWith(LIBRARY_NAME) ? undefined : place[field]),
      set(value) {
        place[field] = value;
      },
    });
  }
  throw error;
}

export const runtime = { Fail: failAtTheCall } satisfies RuntimeFunctions;
