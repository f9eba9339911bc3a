import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { AnyResolver, RunOptions, RunReport } from '@resultdoc/core';
import { asFolder, invalidOption, oneOf, toError, toResolver } from '@resultdoc/core';
import { normalise, Run, XML_PROPERTIES } from '@resultdoc/core/internal';
import { displayName, toPath } from '@resultdoc/disk';
import { contentOfXml, retryWithLibxml, XmlReader } from '@resultdoc/xml';
import { flatten } from './flatten.js';
import { cutPieces } from './pieces.js';
import { readSchemas } from './read-schemas.js';
import { findRoots } from './roots.js';
import { checkImports } from './unread-imports.js';

export interface SplitXsdOptions extends RunOptions {
  /** An XML Schema, or a WSDL that holds some. */
  schema: string | URL;
  resolver: AnyResolver;
  /**
   * `'self-contained'` (the default): NAME.xsd for each global element, with exactly what it needs.
   * `'shared'`: schema_element_NAME.xsd for each, which includes one schema_types.xsd.
   * `'flat'`: one file for each namespace, named after its source.
   */
  layout?: 'self-contained' | 'shared' | 'flat' | undefined;
  /** Keeps only these global elements, and what they need. A name is a local name, or `Q{namespace}local`. */
  roots?: readonly string[] | undefined;
  /**
   * `'link'` (the default) points imports at the original files. `'copy'` writes what is needed of them beside
   * each piece, as is always done if the pieces are not files, or an imported schema imports this one.
   */
  imports?: 'link' | 'copy' | undefined;
  /** Keeps every named type where xsi:type could name one on an element of a built-in type, such as xs:string. */
  allTypes?: boolean | undefined;
  catalogs?: ReadonlyArray<string | URL> | undefined;
  /** The folder of the pieces. Default: the resolver's `baseUri`. */
  baseOutputUri?: URL | undefined;
}

/** Delivers one schema for each global element of an XML Schema, or one for each of its namespaces. */
export async function splitXsd(options: SplitXsdOptions): Promise<RunReport> {
  const layout = oneOf('layout', options.layout ?? 'self-contained', ['self-contained', 'shared', 'flat']);
  if (layout === 'flat' && options.imports === 'link')
    throw invalidOption('The flat layout has a file of its own for each import, so it cannot link to the originals');
  const links = oneOf('imports', options.imports ?? 'link', ['link', 'copy']) === 'link';
  const own = toResolver(options.resolver).baseUri;
  const baseUri = options.baseOutputUri ? asFolder(options.baseOutputUri) : own && normalise(own);
  const linkFrom = links && baseUri?.protocol === 'file:' ? new URL('.', baseUri) : undefined;
  const uri = pathToFileURL(toPath(options.schema));
  const source = displayName(uri);
  const run = new Run(options);

  return run.execute(async () => {
    run.reporter.addInput(source);
    const delivery = await run.branch(options.resolver);
    try {
      const reader = new XmlReader({ catalogs: options.catalogs?.map(String) });
      const set = await retryWithLibxml(() => readSchemas(reader, uri));
      for (const read of set.reads) run.noteRead(read);
      for (const text of checkImports(set, layout === 'flat' && !options.roots?.length)) run.warn(text, source);
      const roots = options.roots?.length ? findRoots(set, [options.roots].flat()) : undefined;
      const allTypes = options.allTypes ?? false;
      const pieces =
        layout === 'flat' ? flatten(set, roots, allTypes) : cutPieces(set, { layout, linkFrom, allTypes, roots });
      for (const { href, text } of pieces) {
        await delivery.deliver([
          { href, baseUri, properties: XML_PROPERTIES, principal: false, source, content: contentOfXml(text) },
        ]);
        // Lets a signal in.
        await setImmediate();
        if (run.stopped) break;
      }
    } catch (error) {
      run.fail(toError(error, 'RDXS0001', { input: source }));
    }
    if (!run.signal.aborted) run.reporter.finishInput(source);
  });
}
