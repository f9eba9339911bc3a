import { displayName } from '@resultdoc/disk';
import { readTree, resolveReference, type TreeElement, type XmlReader } from '@resultdoc/xml';
import type { OutputDeclaration, ResultSite, SourceMetadata } from '../compiled.js';
import type { Job } from '../job.js';
import { Memo } from '../memo.js';
import type { SefNode } from '../saxon-types.js';
import { isVersion1, readCharacterMaps, readOutputs } from '../sef/declarations.js';
import { type Chosen, combine } from '../serialize/attributes.js';
import { Format } from '../serialize/forms.js';
import { OutputDefinitions } from '../serialize/output-definitions.js';

/** Whether the format of a result may come from a parameter document. */
export const readsParameters = ({ outputs, sites }: SourceMetadata): boolean =>
  [...outputs, ...sites].some(({ attributes }) => 'parameter-document' in attributes) ||
  sites.some(({ computed }) => computed.includes('parameter-document'));

function declarationsOf({ compiled }: Job, sef: SefNode): OutputDeclaration[] {
  if (compiled.metadata) return compiled.metadata.outputs;
  const attributes = { ...readOutputs(sef).get('') };
  const module = compiled.reads[0] ?? '';
  return [{ name: '', precedence: 0, attributes, namespaces: {}, base: module, module, line: 0 }];
}

function loadParameters(reader: XmlReader, href: string, base: string): TreeElement | undefined {
  const uri = resolveReference(href, new URL(base));
  if (!uri) return undefined;
  const source = { name: displayName(uri), uri, trusted: true };
  let bytes: Uint8Array | string;
  try {
    bytes = reader.supplied(uri) ?? reader.contentOf(uri);
  } catch {
    return undefined;
  }
  return readTree(reader, source, bytes).root;
}

/** The format of each result of a job: what the stylesheet chose, under the caller's overrides. */
export class Formats {
  readonly principalOverrides: Chosen;
  readonly #overrides: Chosen;
  readonly #definitions: OutputDefinitions;
  readonly #sites: ResultSite[];
  readonly #isVersion1: boolean;
  readonly #formats = new Memo<Format>();

  constructor(job: Job, sef: SefNode, reader: XmlReader) {
    const { metadata } = job.compiled;
    this.#definitions = new OutputDefinitions(declarationsOf(job, sef), readCharacterMaps(sef), (href, base) =>
      reader.tracker.forAll(() => loadParameters(reader, href, base)),
    );
    this.#sites = metadata?.sites ?? [];
    this.#isVersion1 = isVersion1(sef);
    this.#overrides = this.#definitions.overrides(job.serialization, metadata?.namespaces ?? {});
    this.principalOverrides = combine(
      this.#overrides,
      this.#definitions.overrides(job.principalSerialization, metadata?.namespaces ?? {}),
    );
  }

  get principalChoice(): Chosen {
    return combine(this.#definitions.format(''), this.principalOverrides);
  }

  principal(): Format {
    return this.#formats.get('', () => new Format(this.principalChoice, this.#isVersion1));
  }

  ofSite(index: number, values: string[], principal: boolean): Format {
    return this.#formats.get(`${index} ${principal} ${values.join('\0')}`, () => {
      const site = this.#sites[index] as ResultSite;
      const overrides = principal ? this.principalOverrides : this.#overrides;
      return new Format(combine(this.#definitions.ofSite(site, values), overrides), site.extension !== undefined);
    });
  }

  computedParameterDocument(index: number, values: string[]): URL | undefined {
    const { computed, base } = this.#sites[index] as ResultSite;
    const href = values[computed.indexOf('parameter-document')];
    return href === undefined ? undefined : resolveReference(href, new URL(base));
  }

  isExslDocument(index: number): boolean {
    return this.#sites[index]?.extension === 'exsl';
  }
}
