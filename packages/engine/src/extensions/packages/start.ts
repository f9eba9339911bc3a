// Starts a run of a linked stylesheet. The engine knows nothing of its packages.
import { ResultDocError } from '@resultdoc/core';
import type { SourceMetadata } from '../../compiled.js';
import { PACKAGE_SUFFIX } from '../../runtime-names.js';
import { XSL } from '../../stylesheet/xslt-tree.js';

/** The engine's. Names are `Q{namespace}local`. */
type Options = Record<string, unknown>;

const SOURCES = ['sourceNode', 'sourceText', 'initialSelection', 'initialFunction', 'initialMode'];

function refusePrivateEntryPoint(options: Options, refused: string[]): void {
  const byDefault = SOURCES.some((name) => options[name] !== undefined) ? undefined : `Q{${XSL}}initial-template`;
  const template = options.initialTemplate ?? byDefault;
  const [code, entryPoint] =
    template === undefined ? ['XTDE0045', `mode ${options.initialMode}`] : ['XTDE0040', `template ${template}`];
  if (!refused.includes(entryPoint)) return;
  const shown = entryPoint.replace('Q{}', '').replace(`Q{${XSL}}`, 'xsl:');
  throw new ResultDocError(
    code,
    `A run cannot start with the ${shown}, which is private in its package. Give it visibility="public"`,
  );
}

/** A parameter of a used package is given by the name that it has there. */
function withLinkedParams(given: Options, declared: string[]): Options {
  const entries = declared.map((name) => [name, given[name.replace(PACKAGE_SUFFIX, '')]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The options of a stylesheet that is not linked stay as they are. */
export function linkedOptions(options: Options, metadata: SourceMetadata | undefined): Options {
  if (!metadata?.privateEntryPoints) return options;
  refusePrivateEntryPoint(options, metadata.privateEntryPoints);
  const given = (options.stylesheetParams ?? {}) as Options;
  return { ...options, stylesheetParams: { ...given, ...withLinkedParams(given, metadata.params ?? []) } };
}
