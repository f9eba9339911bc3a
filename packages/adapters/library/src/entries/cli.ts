export {
  type AdapterOptions,
  buildsOf,
  type CommandSettings,
  type Config,
  type ConfigRoute,
  configIn,
  defineConfig,
  type NamedBuild,
} from '@resultdoc/config';
