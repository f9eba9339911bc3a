import type { AnyResolver, IfExists } from '@resultdoc/core';
import { invalidOption, toResolver } from '@resultdoc/core';

/** A resolver that ignores the policy would overwrite what the user asked to keep. `name` says which one it is. */
export function checkFollows(resolver: AnyResolver, policy: IfExists | undefined, name: string): void {
  if (policy === undefined || policy === 'overwrite' || toResolver(resolver).ifExists === policy) return;
  throw invalidOption(
    `${name} does not follow \`ifExists: '${policy}'\`. One that does has that value as its "ifExists"`,
  );
}
