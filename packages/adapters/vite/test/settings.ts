import resultdoc from '@resultdoc/vite';

/** Vite's config for the project at `root`, and the list that gets all that it logs. */
export function settings(root, more = {}) {
  const logged = [];
  const note = (text) => void logged.push(text);
  const customLogger = {
    info: note,
    warn: note,
    warnOnce: note,
    error: note,
    clearScreen() {},
    hasErrorLogged: () => true,
  };
  const local = { host: '127.0.0.1', port: 0, headers: { 'x-site': 'tea' } };
  const plugins = [resultdoc()];
  const config = {
    root,
    configFile: false,
    plugins,
    cacheDir: `${root}/.vite`,
    customLogger,
    server: local,
    preview: local,
  };
  return { logged, config: { ...config, ...more } };
}
