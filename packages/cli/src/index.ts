export { type CommandSettings, type Config, type ConfigRoute, defineConfig, type NamedBuild } from './config.js';
