import { pathToFileURL } from 'node:url';
import {
  type AnyResolver,
  asFolder,
  checkOptions,
  invalidOption,
  type Message,
  type Route,
  route,
  toResolver,
} from '@resultdoc/core';
import { asDryRun, chainResolver, checkFollows } from '@resultdoc/runtime';
import { loadConfiguredFunctions } from '../functions.js';
import { loadPlugin } from '../plugins.js';
import type { Settings } from '../settings.js';
import { compileOptions } from '../settings.js';
import { importOptional } from '../user-modules.js';
import { KINDS, type Kind, kindOf, loadResolver } from './locations.js';

export interface Pipeline {
  resolver: AnyResolver;
  /** The folder that results are named in. */
  baseUri: URL;
}

/** Gives the resolver that `create` makes, or one that stands for it. Destinations with equal keys are one and the same. */
export type OpenDestination = (create: () => Promise<AnyResolver>, key?: unknown) => Promise<AnyResolver>;

export interface PipelineOptions {
  /** Takes the principal results. */
  principalTo?: AnyResolver | undefined;
  open?: OpenDestination | undefined;
}

function sinkKeyOf({ resolver, resolverOptions, ifExists }: Settings): unknown {
  if (typeof resolver !== 'string') return resolver;
  return [...KINDS, 'null'].includes(resolver) ? undefined : JSON.stringify([resolver, resolverOptions, ifExists]);
}

const routeKeyOf = (to: string | AnyResolver): unknown =>
  typeof to !== 'string' || kindOf(to) === 'zip' ? to : undefined;

/**
 * The keys of the destinations that could lose results if they were opened twice: plugins, the config's own resolvers,
 * and archives.
 */
export function destinationKeysOf(settings: Settings): Set<unknown> {
  const keys = [sinkKeyOf(settings), ...(settings.routes ?? []).map(({ to }) => routeKeyOf(to))];
  return new Set(keys.filter((key) => key !== undefined));
}

/** The resolver that --resolver names, or that the config has. */
async function chosenResolver(chosen: string | AnyResolver, settings: Settings): Promise<AnyResolver> {
  const { pluginFolder, resolverOptions = {}, ifExists } = settings;
  const hasNoOptions = chosen === 'null' || typeof chosen !== 'string';
  if (hasNoOptions) checkOptions('This resolver', resolverOptions, {});
  if (chosen === 'null') return (await import('@resultdoc/resolver-null')).nullResolver();
  if (typeof chosen !== 'string') {
    checkFollows(chosen, ifExists, 'The resolver of the config');
    return chosen;
  }
  const create = await loadPlugin(chosen, pluginFolder);
  const resolver = await create(ifExists ? { ...resolverOptions, ifExists } : resolverOptions);
  checkFollows(resolver, ifExists, `The plugin ${chosen}`);
  return resolver;
}

async function loadSink(settings: Settings, open: OpenDestination): Promise<Pipeline> {
  const { resolver: chosen, output, resolverOptions = {} } = settings;
  const workingFolder = asFolder(pathToFileURL(process.cwd()));
  const baseOf = (resolver: AnyResolver): URL => toResolver(resolver).baseUri ?? workingFolder;
  if (chosen === undefined || KINDS.includes(chosen as string)) {
    if (chosen && chosen !== 'file' && output === undefined)
      throw invalidOption(`\`resolver: '${chosen}'\` needs \`output\``);
    const kind = (chosen as Kind | undefined) ?? kindOf(output ?? '.');
    const resolver = await open(() => loadResolver(output ?? '.', settings, resolverOptions, kind));
    return { resolver, baseUri: baseOf(resolver) };
  }
  const resolver = await open(() => chosenResolver(chosen, settings), sinkKeyOf(settings));
  const baseUri = baseOf(
    output === undefined ? resolver : await loadResolver(output, { ...settings, ifExists: undefined }),
  );
  return { resolver: settings.dryRun ? asDryRun(resolver) : resolver, baseUri };
}

async function validated(next: AnyResolver, schema: string | undefined, { catalogs }: Settings): Promise<AnyResolver> {
  if (schema === undefined) return next;
  return (await importOptional('@resultdoc/xsd', 'Validation')).validatingResolver(next, { schema, catalogs });
}

async function compressing(next: AnyResolver, { gzip }: Settings): Promise<AnyResolver> {
  return gzip ? (await import('@resultdoc/resolver-gzip')).gzipResolver(next) : next;
}

async function wrapped(next: AnyResolver, { wrap = [], wrapOptions = {}, wrapFolder }: Settings): Promise<AnyResolver> {
  let resolver = next;
  for (const wrapper of [wrap].flat().toReversed()) {
    const create =
      typeof wrapper === 'string' ? await loadPlugin(wrapper, wrapFolder, 'a resolver and options,') : wrapper;
    resolver = await create(resolver, wrapOptions);
  }
  return resolver;
}

async function loadRoutes(settings: Settings, sink: AnyResolver, open: OpenDestination): Promise<Route[]> {
  const { resolver: chosen, output } = settings;
  // Two routes to one archive must share its resolver.
  const opened = new Map<unknown, AnyResolver>([[chosen ?? output, sink]]);
  const routes: Route[] = [];
  for (const { to, validate, ...conditions } of settings.routes ?? []) {
    if (typeof to !== 'string') checkFollows(to, settings.ifExists, `The resolver of route ${routes.length + 1}`);
    const create = async (): Promise<AnyResolver> => (typeof to === 'string' ? loadResolver(to, settings) : to);
    if (!opened.has(to)) opened.set(to, await open(create, routeKeyOf(to)));
    const own = opened.get(to) as AnyResolver;
    const resolver = typeof to !== 'string' && settings.dryRun ? asDryRun(own) : own;
    routes.push({ ...conditions, to: await validated(await compressing(resolver, settings), validate, settings) });
  }
  return routes;
}

/** What a result passes, in order: further stylesheets, validation, dedupe, wrappers, then its route or the output, and gzip. */
export async function loadPipeline(
  settings: Settings,
  onMessage: (message: Message) => void,
  { principalTo, open = (create) => create() }: PipelineOptions = {},
): Promise<Pipeline> {
  const sink = await loadSink(settings, open);
  let resolver = await compressing(sink.resolver, settings);
  if (settings.routes) resolver = route(await loadRoutes(settings, sink.resolver, open), resolver);
  resolver = await wrapped(resolver, settings);
  // A schema describes the merged document, and not its parts.
  const validatesLast = settings.dedupe === 'merge';
  if (validatesLast) resolver = await validated(resolver, settings.validate, settings);
  const { dedupe: policy, mergeAt, mergeHeader } = settings;
  if (policy)
    resolver = (await import('@resultdoc/resolver-dedupe')).dedupeResolver(resolver, { policy, mergeAt, mergeHeader });
  if (principalTo) resolver = route([{ when: (request) => request.principal, to: principalTo }], resolver);
  if (!validatesLast) resolver = await validated(resolver, settings.validate, settings);
  const { serialization, trace, logTemplates, allowUncorrected } = settings;
  for (const stylesheet of (settings.chain ?? []).toReversed()) {
    resolver = chainResolver(stylesheet, resolver, {
      ...compileOptions(settings),
      serialization,
      trace,
      logTemplates,
      allowUncorrected,
      jobs: settings.jobs,
      functions: await loadConfiguredFunctions(settings),
      onMessage,
    });
  }
  return { resolver, baseUri: sink.baseUri };
}
