export { build } from './build.js';
export type { Build, BuildOptions, BuildReport, ConfiguredBuild, Copy, Explanation, WatchOptions } from './options.js';
export { watch } from './watch/watch.js';
