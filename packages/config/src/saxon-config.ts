import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { type PackageOptions, xpathParam } from '@resultdoc/runtime';
import {
  attributeOf,
  isElement,
  readTree,
  resolveReference,
  retryWithLibxml,
  type TreeElement,
  toUri,
  XmlReader,
} from '@resultdoc/xml';

const NAMESPACE = 'http://saxon.sf.net/ns/configuration';

export interface SaxonConfig {
  packages: Array<PackageOptions & { file: string }>;
  /** The file of each package that has a shortName, by that name. */
  aliases: Map<string, string>;
  catalogs: string[];
  /** Every other attribute that is not empty, and every other element. `name` is like `global/@xInclude` or `collations/collation`. */
  settings: Array<{ name: string; value: string; at: { file: string; line: number } }>;
}

const elementsIn = ({ children }: TreeElement): TreeElement[] => children.filter(isElement);

const textOf = ({ children }: TreeElement): string =>
  children
    .map((child) => ('text' in child ? child.text : ''))
    .join('')
    .trim();

export async function readSaxonConfig(location: string): Promise<SaxonConfig> {
  const uri = toUri(location);
  const file = displayName(uri);
  const reader = new XmlReader();
  const { root } = await retryWithLibxml(() =>
    readTree(reader, { name: file, uri, trusted: true }, reader.contentOf(uri)),
  );
  const config: SaxonConfig = { packages: [], aliases: new Map(), catalogs: [], settings: [] };
  const fault = (reason: string, { line }: TreeElement): ResultDocError =>
    new ResultDocError('RDOP0001', reason, { file, line });
  if (root.uri !== NAMESPACE || root.local !== 'configuration')
    throw fault(`This is no configuration file of Saxon, whose root is <configuration xmlns="${NAMESPACE}">`, root);

  function required(element: TreeElement, name: string): string {
    const value = attributeOf(element, name)?.trim();
    if (!value) throw fault(`<${element.name}> needs the attribute ${name}`, element);
    return value;
  }

  function located(reference: string, element: TreeElement): string {
    const target = resolveReference(reference, uri);
    if (!target) throw fault(`"${reference}" is not a URI`, element);
    return target.href;
  }

  function paramOf(element: TreeElement): [string, ReturnType<typeof xpathParam>] {
    const written = required(element, 'name');
    const [, prefix, local] = /^([^:{]+):(.+)$/.exec(written) ?? [];
    const namespace = prefix === undefined ? undefined : element.scope.get(prefix);
    return [namespace === undefined ? written : `Q{${namespace}}${local}`, xpathParam(required(element, 'select'))];
  }

  function addPackage(element: TreeElement): void {
    const [name, version, priority, alias] = ['name', 'version', 'priority', 'shortName'].map(
      (each) => attributeOf(element, each)?.trim() || undefined,
    );
    if (priority !== undefined && !/^[+-]?\d+$/.test(priority))
      throw fault(`The priority "${priority}" is not a whole number`, element);
    // A package that has only an export is refused if it is used.
    const source =
      attributeOf(element, 'sourceLocation') ||
      attributeOf(element, 'exportLocation') ||
      required(element, 'sourceLocation');
    const params = Object.fromEntries(elementsIn(element).map(paramOf));
    const found = located(source, element);
    config.packages.push({
      file: found,
      name,
      version,
      priority: priority === undefined ? undefined : Number(priority),
      params,
    });
    if (alias) config.aliases.set(alias, found);
  }

  for (const section of elementsIn(root)) {
    for (const { name, value } of section.attributes.filter((attribute) => attribute.value !== ''))
      config.settings.push({ name: `${section.local}/@${name}`, value, at: { file, line: section.line } });
    for (const child of elementsIn(section)) {
      const name = `${section.local}/${child.local}`;
      const value = textOf(child);
      if (name === 'xsltPackages/package') addPackage(child);
      else if (name === 'resources/catalogFile') config.catalogs.push(located(value, child));
      else if (value !== '' || child.attributes.length > 0)
        config.settings.push({ name, value, at: { file, line: child.line } });
    }
  }
  return config;
}
