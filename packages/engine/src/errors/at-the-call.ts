// An error inside a function of ours belongs to the instruction that called it. The engine gives an error the first
// location that it passes, so this makes an error that seems to have no location for as long as it is in our module.
import { LIBRARY_NAME, type RuntimeFunctions } from '../runtime-names.js';
import { saxon } from '../saxon.js';

function failAtTheCall(code: string, reason: string): never {
  const location: Record<string, unknown> = {};
  const error = new (saxon().XError)(reason, code);
  for (const field of ['xsltModule', 'xsltLineNr']) {
    Object.defineProperty(error, field, {
      get: () => (String(location.xsltModule).endsWith(LIBRARY_NAME) ? undefined : location[field]),
      set(value) {
        location[field] = value;
      },
    });
  }
  throw error;
}

export const runtime = { Fail: failAtTheCall } satisfies RuntimeFunctions;
