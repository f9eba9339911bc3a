import type { Hooks } from '../../hook-names.js';
import { currentHost as host } from '../../run/host.js';

export const hooks = {
  JavaUri: (uri: string) => host().reading.javaSpelling(uri),
} satisfies Hooks;
