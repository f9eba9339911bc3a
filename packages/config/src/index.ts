// Config files, and what their settings ask for. resultdoc/cli passes on the part of this that is public.
export { AcrossBuilds } from './builds/across-builds.js';
export { checkArchives, overridesFor, withSubfolders } from './builds/destinations.js';
export { type AdapterOptions, buildsOf } from './builds/for-adapters.js';
export { type ChosenBuild, chosenBuilds } from './builds/named-builds.js';
export { type CommandSettings, type Config, type ConfigRoute, defineConfig, type NamedBuild } from './config.js';
export { loadConfiguredFunctions, loadFunctions } from './functions.js';
export { hasReadStandardInput, loadInputs, standardInput } from './inputs.js';
export {
  loadBuildOptions,
  loadOutput,
  loadTransformOptions,
  type OutputOptions,
  splitOptions,
  stylesheetOptions,
} from './job-options.js';
export { configFile, configIn, type LoadedConfig, loadConfig } from './load-config.js';
export { loadPlugin } from './plugins.js';
export { readSaxonConfig, type SaxonConfig } from './saxon-config.js';
export { compileOptions, mergeSettings, pendingStylesheets, readOptions, type Settings } from './settings.js';
export { unknownName } from './unknown-name.js';
export { importOptional } from './user-modules.js';
