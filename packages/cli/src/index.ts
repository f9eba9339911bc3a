export { type AdapterOptions, buildsOf } from './builds/for-adapters.js';
export { type CommandSettings, type Config, type ConfigRoute, defineConfig, type NamedBuild } from './config.js';
export { defaultConfigIn as configIn } from './load-config.js';
