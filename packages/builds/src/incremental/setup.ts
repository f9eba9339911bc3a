// What every input of a build depends on.

import { mergesRepeats } from '@resultdoc/core/internal';
import { contentDigest, displayName } from '@resultdoc/disk';
import type { Job, Sources } from '@resultdoc/runtime/jobs';
import { describeStylesheet, engineVersion } from '@resultdoc/runtime/jobs';
import type { Manifest } from '../manifest/format.js';
import { withoutHome } from '../manifest/home.js';
import type { BuildOptions } from '../options.js';
import { ownVersion } from '../version.js';

export type Setup = Manifest['setup'];

const digestOf = (...values: unknown[]): string => contentDigest(JSON.stringify(values));

const sorted = (object: object): unknown[] => Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1));

export function describeSetup(job: Job, sources: Sources, options: BuildOptions, home: string): Setup {
  // The rest of the job is taken whole, so that no option can be forgotten.
  const { compiled, params, templateParams, tunnelParams, cacheFolder, functions, reading, ...others } = job;
  const { trace, profile, logTemplates, packages, workingFolder, ...rest } = others;
  const traits = describeStylesheet(compiled);
  const spelled = withoutHome(home);
  const [catalogs, allowDirectories] = [reading.catalogs, reading.allowDirectories].map((paths) => paths?.map(spelled));
  const { at, where, envelope, isolated, multiDocument, namespaces } = options;
  const { LC_ALL, LC_COLLATE, LANG, TZ } = process.env;
  return {
    'the version of resultdoc': digestOf(ownVersion(), engineVersion()),
    'the version of Node': process.version,
    'the time zone or the locale': digestOf(new Date().getTimezoneOffset(), TZ, LC_ALL, LC_COLLATE, LANG),
    'the working folder': process.cwd(),
    'a parameter': digestOf(...[params, templateParams, tunnelParams].map(sorted)),
    'an option': digestOf(
      rest,
      { ...reading, catalogs, allowDirectories },
      packages?.map((source) => ({ ...source, uri: spelled(source.uri) })),
      traits.javaDefaults,
      at,
      where,
      envelope,
      isolated,
      at !== undefined && mergesRepeats(options.resolver),
      multiDocument,
      namespaces,
    ),
    ...Object.fromEntries(Object.entries(sources ?? {}).map(([uri, digest]) => [displayName(new URL(uri)), digest])),
    'the stylesheet': digestOf(traits.modules?.map(spelled), traits.staticParams, sources !== undefined),
    'the folder of the project, which the stylesheet can see,': traits.ignoresLocations ? null : home,
  };
}

/** Undefined if nothing differs. */
export function changeIn(earlier: Setup, now: Setup): string | undefined {
  const changed = Object.keys({ ...now, ...earlier }).find((name) => earlier[name] !== now[name]);
  return changed && `${changed} has changed`;
}
