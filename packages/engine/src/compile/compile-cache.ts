import fs from 'node:fs';
import { CacheFolder, digest } from '../cache-folder.js';
import type { CompileSettings } from '../compile-stylesheet.js';
import type { Compiled } from '../compiled.js';
import { callersName, type Params, paramToXPath } from '../params.js';
import { ENGINE_VERSION } from '../saxon.js';

export interface CacheEntry {
  compiled: Compiled;
  files: Record<string, string | null>;
  warnings: string[];
}

/** The static parameters of a stylesheet, and the prefixes that a caller may name them with. */
export interface StaticNames {
  names: string[];
  namespaces: Record<string, string>;
}

export function digestOfFile(uri: string): string | null {
  try {
    return digest(fs.readFileSync(new URL(uri)));
  } catch {
    return null;
  }
}

export function staticValues({ names, namespaces }: StaticNames, params: Params): Record<string, string | null> {
  const given = new Map(Object.entries(params).map(([name, value]) => [callersName(name, namespaces), value]));
  return Object.fromEntries(
    names.map((name) => {
      const value = given.get(name);
      return [name, value ? paramToXPath(value) : null];
    }),
  );
}

let compilerDigest: string | undefined;

/** The code that rewrites stylesheets is a part of what compiles them, in any release or checkout. */
function compiler(): string {
  if (compilerDigest) return compilerDigest;
  const folder = new URL('.', import.meta.url);
  const own = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.js'));
  const files = [...own.sort(), '../collation-uris.js', '../hook-names.js', '../regex-spaces.js', '../xpath-lexer.js'];
  compilerDigest = digest(files.map((name) => fs.readFileSync(new URL(name, folder), 'latin1')).join());
  return compilerDigest;
}

/** The compiled forms of one stylesheet. A first entry says which parameters are static, so others cost no compile. */
export class CompileCache {
  readonly #folder: CacheFolder;
  readonly #key: string;

  constructor(uri: URL, { text, reading, javaDefaults = false, cacheFolder }: CompileSettings) {
    const { catalogs = [], xinclude = false } = reading;
    this.#folder = new CacheFolder(cacheFolder);
    this.#key = JSON.stringify([ENGINE_VERSION, compiler(), uri.href, text, catalogs, xinclude, javaDefaults]);
  }

  get(params: Params): CacheEntry | undefined {
    const names = this.#read<StaticNames>('');
    const entry = names && this.#read<CacheEntry>(JSON.stringify(staticValues(names, params)));
    return entry && Object.entries(entry.files).every(([uri, held]) => digestOfFile(uri) === held) ? entry : undefined;
  }

  set(names: StaticNames, params: Params, entry: CacheEntry): void {
    this.#folder.set(this.#key + JSON.stringify(staticValues(names, params)), JSON.stringify(entry));
    this.#folder.set(this.#key, JSON.stringify(names));
  }

  #read<T>(suffix: string): T | undefined {
    const data = this.#folder.get(this.#key + suffix);
    return data && JSON.parse(data.toString());
  }
}
