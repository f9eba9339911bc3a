import QuickLRU from 'quick-lru';
import { installation } from '#installation';
import { CacheFolder, digestOfFile } from '../cache-folder.js';
import type { Compiled } from '../compiled.js';
import { callersName, type Params, paramToXPath } from '../params.js';
import { ENGINE_VERSION } from '../saxon.js';
import type { CompileSettings } from './settings.js';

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

export function staticValues({ names, namespaces }: StaticNames, params: Params): Record<string, string | null> {
  const given = new Map(Object.entries(params).map(([name, value]) => [callersName(name, namespaces), value]));
  return Object.fromEntries(
    names.map((name) => {
      const value = given.get(name);
      return [name, value ? paramToXPath(value) : null];
    }),
  );
}

const KEPT_ENTRIES = 16;

/** An entry that is read again gives the same objects, for which the engine and the threads are warm already. */
const kept = new QuickLRU<string, { data: Buffer; value: unknown }>({ maxSize: KEPT_ENTRIES });

/**
 * The compiled forms of one stylesheet. One entry lists its static parameters, so that changing any other needs no new
 * compilation.
 */
export class CompileCache {
  readonly #folder: CacheFolder;
  readonly #key: string;

  constructor(
    uri: URL,
    {
      text,
      supplied,
      packages,
      servedFunctions,
      reading,
      javaDefaults = false,
      isTraced = false,
      isObserved = false,
      cacheFolder,
    }: CompileSettings,
  ) {
    const { catalogs = [], xinclude = false, site, allowDirectories } = reading;
    this.#folder = new CacheFolder(cacheFolder);
    this.#key = JSON.stringify([
      ENGINE_VERSION,
      installation.rewriterDigest(),
      uri.href,
      text,
      supplied,
      packages,
      servedFunctions,
      // A catalog may lead to file:a.xsl, which is in the working folder.
      catalogs.length > 0 && [catalogs, process.cwd()],
      xinclude,
      javaDefaults,
      isTraced,
      isObserved,
      site && [site, allowDirectories],
    ]);
  }

  /** Says why an entry was not taken, if the user must know. */
  get warning(): string | undefined {
    return this.#folder.warning;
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
    const key = this.#key + suffix;
    const data = this.#folder.get(key);
    if (!data) return undefined;
    if (!kept.get(key)?.data.equals(data)) {
      kept.set(key, { data, value: JSON.parse(data.toString()) });
    }
    return kept.get(key)?.value as T;
  }
}
