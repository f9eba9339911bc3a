import fs from 'node:fs';
import path from 'node:path';
import { type AnyResolver, messageOf, nearestName, ResultDocError } from '@resultdoc/core';
import { locateInModule } from './plugin-errors.js';
import { findModule, importModule, isPathLike } from './user-modules.js';

const kindOf = (value: unknown): string =>
  value === null || value === undefined ? String(value) : `a value of type ${typeof value}`;

function adviceFor(name: string, folder: string): string {
  if (isPathLike(name)) return '';
  if (fs.existsSync(path.join(folder, name))) return `. For a file, write ./${name}`;
  if (nearestName(name, ['null'])) return '. Did you mean null?';
  return '. Check the name, or install its package there';
}

/** Loads a plugin, and gives a function that makes its resolver. `takes` says what the arguments of that are. */
export async function loadPlugin(
  name: string,
  folder: string,
  takes = 'options',
): Promise<(...args: unknown[]) => Promise<AnyResolver>> {
  const fault = (why: string, cause?: unknown): ResultDocError =>
    new ResultDocError('RDOP0002', `The plugin ${name} ${why}`, { cause });
  const uri = (await findModule(name, folder)) ?? (await findModule(`@resultdoc/resolver-${name}`, folder));
  if (!uri) throw fault(`was not found from ${folder}${adviceFor(name, folder)}`);
  const module = await importModule(uri).catch((error: unknown) =>
    Promise.reject(locateInModule(uri, fault(`does not load: ${messageOf(error)}`, error))),
  );
  // TypeScript compiled to CommonJS nests its default export.
  const plugin = (module.default as { default?: unknown } | undefined)?.default ?? module.default;
  if (typeof plugin !== 'function')
    throw fault(`needs a default export that takes ${takes} and returns a resolver, but has ${kindOf(plugin)}`);

  return async (...args) => {
    let resolver: AnyResolver;
    try {
      resolver = await plugin(...args);
    } catch (error) {
      throw locateInModule(uri, fault(`failed to start: ${messageOf(error)}`, error));
    }
    if (typeof resolver === 'function' || typeof resolver?.resolve === 'function') return resolver;
    throw fault(
      `must return a handler function or an object with resolve(request), but returned ${typeof resolver === 'object' && resolver ? 'one without it' : kindOf(resolver)}`,
    );
  };
}
