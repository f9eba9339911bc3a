import type { Hooks } from '../../hook-names.js';
import { currentHost } from '../../run/host.js';

export const hooks = { ChecksAssertions: () => currentHost().shared.job.assertions === true } satisfies Hooks;
