import { insideEngine } from '../../errors/inside-engine.js';
import type { Hooks } from '../../hook-names.js';
import { currentHost as host } from '../../run/host.js';
import type { EngineNode } from '../../saxon-types.js';

export const hooks = {
  Open(site: number, href: string, ...values: string[]) {
    const { shared, reading, results } = host();
    const parameters = shared.formats.computedParameterDocument(site, values);
    if (parameters) reading.permit(parameters, undefined);
    return insideEngine(() => results.open(site, href, values));
  },
  /** For a result that is made inside a variable. */
  Write(token: string, content: EngineNode) {
    host().results.save(token, [content]);
    return null;
  },
  /** See rewrite/output-state.ts. */
  Probe: () => insideEngine(() => host().results.probe()),
  OutputUri: (token: string) => host().results.outputUri(token),
} satisfies Hooks;
