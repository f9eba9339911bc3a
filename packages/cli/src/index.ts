export { type Config, type ConfigRoute, defineConfig } from './config.js';
