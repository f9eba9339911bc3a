// The engine's errors about a parameter name either it or its value, and never say how to give another.
import { ResultDocError } from '@resultdoc/core';
import type { Job } from '../job.js';

function plainerReason(
  { code, reason }: ResultDocError,
  { params, templateParams, tunnelParams }: Job,
): string | undefined {
  const missing = /^(?:Required p|P)arameter (?:Q\{\})?(\S+) (?:cannot be empty|not supplied)/.exec(reason)?.[1];
  if (missing && !Object.hasOwn(params, missing))
    return `The stylesheet needs the parameter ${missing}. Give it with \`params: { ${missing}: VALUE }\``;
  if (code === 'XPTY0004' && reason.includes(' in stylesheet parameter ')) {
    const needsNode = /untypedAtomic.* required type (?:node|element|document-node)\(/s.test(reason);
    return (
      reason.replace(/Q\{\}(?=\S+$)/, '') +
      (needsNode ? '. To give a document, write `params: { NAME: documentParam(FILE) }`' : '')
    );
  }
  if (code !== 'FORG0001') return undefined;
  const given = Object.entries({ ...params, ...templateParams, ...tunnelParams });
  const names = given
    .filter(([, { kind, value }]) => kind === 'text' && reason.includes(`"${value}"`))
    .map(([name]) => name);
  return names.length > 0 ? `${reason}. That is the value of the parameter ${names.join(' and of ')}` : undefined;
}

export function namingTheParam(error: ResultDocError, job: Job): ResultDocError {
  const reason = plainerReason(error, job);
  return reason === undefined ? error : new ResultDocError(error.code, reason, error);
}
