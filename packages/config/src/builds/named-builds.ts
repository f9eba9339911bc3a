// Which builds a config file has, and in what order they run.
import { invalidOption } from '@resultdoc/core';
import { isInside, toPath } from '@resultdoc/disk';
import type { Config, NamedBuild } from '../config.js';
import { isLocal } from '../resolvers/locations.js';
import { unknownName } from '../unknown-name.js';

export interface ChosenBuild {
  /** Undefined for the one build of a config that names none. */
  name: string | undefined;
  config: Config;
  /** The names of the builds that must have succeeded before it. */
  needs: string[];
  /** The parameters that it has from the settings outside `builds`. */
  sharedParams?: string[];
  /** Whether it has an output of its own, which another of the chosen builds reads. */
  isIntermediate?: boolean;
  /** The way to its output from the folder that holds those of all the builds. */
  subfolders?: string[];
}

function withDefaults(defaults: Config, { needs, ...own }: NamedBuild): Config {
  const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
  // As with the flags, a build that names a destination takes over no part of the default one.
  const hasDestination = own.output !== undefined || own.resolver !== undefined;
  return {
    ...defaults,
    ...(hasDestination && { resolver: undefined, resolverOptions: undefined }),
    ...given,
    params: { ...defaults.params, ...own.params },
    serialization: { ...defaults.serialization, ...own.serialization },
  };
}

/** Whether the results of the first lie in the output of the second, or the other way round. */
function sharesOutput({ output: first = '.' }: Config, { output: second = '.' }: Config): boolean {
  if (!isLocal(first) || !isLocal(second)) return first === second;
  return isInside(toPath(first), toPath(second)) || isInside(toPath(second), toPath(first));
}

function readsFrom({ stylesheet, inputs = [], render, copy = [], output: own }: Config, { output }: Config): boolean {
  if (!isLocal(output)) return false;
  const folder = toPath(output);
  // Builds that share a folder with their own results could each be taken to read the other's.
  if (isLocal(own) && isInside(folder, toPath(own))) return false;
  const sources = [stylesheet, inputs, render, copy.map(({ from }) => from)].flat();
  return sources.some((source) => isLocal(source) && isInside(folder, toPath(source)));
}

/** The builds that are named, or else all, each after those that it needs, and otherwise in the order of the file. */
export function chosenBuilds({ builds, ...defaults }: Config, names: readonly string[]): ChosenBuild[] {
  if (!builds) {
    if (names[0] !== undefined) throw invalidOption(`There is no build "${names[0]}", as the config has no "builds"`);
    return [{ name: undefined, config: defaults, needs: [] }];
  }
  const all = new Map(Object.entries(builds).map(([name, build]) => [name, withDefaults(defaults, build)]));
  if (all.size === 0) throw invalidOption('The "builds" of the config are empty');
  const chosen = new Map<string, ChosenBuild>();

  function choose(name: string, waiting: string[]): void {
    const config = all.get(name);
    if (!config) throw unknownName('build', name, [...all.keys()]);
    if (waiting.includes(name)) throw invalidOption(`Builds need each other: ${[...waiting, name].join(' needs ')}`);
    if (chosen.has(name)) return;
    const feeding = [...all].filter(([other, its]) => other !== name && readsFrom(config, its)).map(([other]) => other);
    const needs = [...(builds?.[name]?.needs ?? []), ...feeding];
    for (const needed of needs) choose(needed, [...waiting, name]);
    chosen.set(name, { name, config, needs, sharedParams: Object.keys(defaults.params ?? {}) });
  }

  for (const name of names.length > 0 ? names : all.keys()) choose(name, []);
  const ordered = [...chosen.values()];
  for (const needed of ordered)
    needed.isIntermediate = ordered.some(
      ({ needs, config }) => needs.includes(needed.name ?? '') && !sharesOutput(config, needed.config),
    );
  return ordered;
}
