// Finds a package by its name and version, among those that the user has given.
import { type ErrorLocation, ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { attributeOf, readTree, type XmlReader } from '@resultdoc/xml';
import { isJson } from '../../compile/find-compiled.js';
import type { PackageSource } from '../../compile/settings.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';
import { compareVersions, parseRange, parseVersion, type Version } from './versions.js';

interface Listed {
  source: PackageSource;
  name: string;
  written: string;
  version: Version;
}

export class PackageCatalogue {
  readonly #sources: readonly PackageSource[];
  readonly #reader: XmlReader;
  readonly #contentOf: (uri: URL) => Uint8Array | string;
  readonly #listed = new Map<PackageSource, Listed>();

  constructor(sources: readonly PackageSource[], reader: XmlReader, contentOf: (uri: URL) => Uint8Array | string) {
    this.#sources = sources;
    this.#reader = reader;
    this.#contentOf = contentOf;
  }

  /** Of several that fit, this takes the one of the highest priority, and then of the highest version. */
  find(name: string, versions: string, at: ErrorLocation = {}): PackageSource {
    const isInRange = parseRange(versions);
    if (!isInRange) throw new ResultDocError('XTSE0020', `"${versions}" is not a version, or a range of versions`, at);
    const named = this.#sources
      .filter((source) => (source.name ?? name) === name)
      .map((source) => this.#list(source))
      .filter((listed) => listed.name === name);
    const priorityOf = ({ source }: Listed): number => source.priority ?? Number.MIN_SAFE_INTEGER;
    const best = named
      .filter(({ version }) => isInRange(version))
      .sort((a, b) => priorityOf(a) - priorityOf(b) || compareVersions(a.version, b.version))
      .at(-1);
    if (best) return best.source;
    const reason =
      named.length === 0
        ? `The package ${name} was not given. Name its file with \`packages\``
        : `The package ${name} is needed in version ${versions}, and was given in ${named.map(({ written }) => written).join(', ')}`;
    throw new ResultDocError('XTSE3000', reason, at);
  }

  #list(source: PackageSource): Listed {
    const listed = this.#listed.get(source) ?? this.#identify(source);
    this.#listed.set(source, listed);
    return listed;
  }

  #identify(source: PackageSource): Listed {
    const uri = this.#reader.locate(new URL(source.uri));
    const module = displayName(uri);
    const content = this.#contentOf(uri);
    if (isJson(Buffer.from(content.slice(0, 64))))
      throw new ResultDocError('XTSE3000', `${module} is compiled, and only the source of a package can be linked`);
    const { root } = readTree(this.#reader, { name: module, uri, trusted: true }, content);
    const at = { module, line: root.line };
    const name = source.name ?? attributeOf(root, 'name')?.trim();
    if (!isXsl(root, 'package') || name === undefined)
      throw new ResultDocError('XTSE3000', `${module} is not an xsl:package with a name`, at);
    const written = source.version ?? attributeOf(root, 'package-version') ?? '1';
    const version = parseVersion(written);
    if (!version) throw new ResultDocError('XTSE0020', `"${written}" is not a version`, at);
    return { source, name, written, version };
  }
}
