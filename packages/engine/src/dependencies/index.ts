// What a transformation depends on. Only a build loads this.
import { installation } from '#installation';
import { ENGINE_VERSION } from '../saxon.js';

export { answerTo, contentDigest, type Digester, digester, fileAnswer, statOf } from './answers.js';
export { DependencyTracker } from './dependency-tracker.js';

/** Changes when the engine does, or any code of ours that reads, rewrites, runs or serializes. */
export const codeVersion = (): string => `${ENGINE_VERSION} ${installation.codeDigest()}`;
