import type { Compiled } from './compiled.js';
import { expandName } from './params.js';
import { PACKAGE_SUFFIX } from './runtime-names.js';

/** All that other packages may know of a compiled stylesheet. Names of parameters are written `Q{namespace}local`. */
export interface StylesheetTraits {
  /** The length of its compiled form. */
  size: number;
  hasInitialTemplate: boolean;
  /** Its global parameters. Undefined if they are not all known, as for a SEF that was compiled elsewhere. */
  params: readonly string[] | undefined;
  /** Each static parameter, with the XPath of the value that it was given, if any. */
  staticParams: Readonly<Record<string, string | null>> | undefined;
  /** Expands the name of a parameter as a caller gives it. */
  expandName(name: string): string;
  /** The URI of each module, the principal one first. */
  modules: readonly string[] | undefined;
  javaDefaults: boolean | undefined;
  /** Whether it can give a profile, and log its template rules. */
  isObserved: boolean;
  /** Whether its results are sure to stay the same when the whole project moves. */
  ignoresLocations: boolean;
  /** Whether it asks for the base URIs of nodes, which external entities change. */
  needsEntityBases: boolean;
  /** Whether it calls one that the program has put on `globalThis`, where no other thread has it. */
  callsGlobalFunctions: boolean;
}

export function describeStylesheet(compiled: Compiled): StylesheetTraits {
  const { sef, contents, metadata } = compiled;
  return {
    size: sef.length,
    hasInitialTemplate: contents.hasInitialTemplate,
    params: metadata?.params && [...new Set(metadata.params.map((name) => name.replace(PACKAGE_SUFFIX, '')))],
    staticParams: metadata?.staticParams,
    expandName: (name) => expandName(name, metadata?.namespaces ?? {}) ?? name,
    modules: metadata?.modules,
    javaDefaults: metadata?.javaDefaults,
    isObserved: metadata?.observedSites !== undefined,
    ignoresLocations: metadata?.isBlindToLocations === true,
    needsEntityBases: contents.runtimeFunctions.includes('EntityBase'),
    callsGlobalFunctions: contents.globals.some((name) => Object.prototype.propertyIsEnumerable.call(globalThis, name)),
  };
}
