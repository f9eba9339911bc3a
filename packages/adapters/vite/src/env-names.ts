// Vite replaces a name such as %MODE% anywhere in a page. In a page that comes from data, that is the user's text.
import type { ResolvedConfig } from 'vite';

const PERCENT = 'resultdoc-percent-sign-';

export function hideEnvNames(html: string, { env, define = {}, envPrefix = 'VITE_' }: ResolvedConfig): string {
  const isEnvName = (name: string): boolean =>
    name in env || `import.meta.env.${name}` in define || [envPrefix].flat().some((prefix) => name.startsWith(prefix));
  return html.replace(/%(?=([^\s%]+)%)/g, (sign, name: string) => (isEnvName(name) ? PERCENT : sign));
}

export const restoreEnvNames = (text: string): string => text.replaceAll(PERCENT, '%');
