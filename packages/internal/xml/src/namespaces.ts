import {
  type Scope,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  type XmlAttribute,
  type XmlElement,
  type XmlName,
} from './events.js';
import { Fault } from './fault.js';
import { isPrefixedName } from './names.js';

export function isDeclaration({ name }: { name: string }): boolean {
  return name.charCodeAt(0) === 120 && (name === 'xmlns' || name.startsWith('xmlns:'));
}

function declare(outer: Scope, declarations: XmlAttribute[], isXml11: boolean): Scope {
  const scope = new Map(outer);
  for (const { name, value } of declarations) {
    const prefix = name.slice(6);
    const reserved =
      prefix === 'xmlns' || value === XMLNS_NAMESPACE || (prefix === 'xml') !== (value === XML_NAMESPACE);
    if (reserved || (name !== 'xmlns' && ((value === '' && !isXml11) || !isPrefixedName(name)))) {
      throw new Fault(`${name}="${value}" is not a namespace declaration that XML allows`);
    }
    if (prefix !== 'xml') scope.set(prefix, value);
  }
  return scope;
}

function bindPrefix(node: XmlName, scope: Scope): void {
  const colon = node.name.indexOf(':');
  if (colon < 0) return;
  if (!isPrefixedName(node.name)) throw new Fault(`"${node.name}" is not a name with one prefix`);
  const prefix = node.name.slice(0, colon);
  const uri = prefix === 'xml' ? XML_NAMESPACE : scope.get(prefix);
  if (!uri) throw new Fault(`The prefix of ${node.name} is not declared: add xmlns:${prefix}="..."`);
  node.uri = uri;
  node.local = node.name.slice(colon + 1);
}

function checkDistinct(element: string, attributes: XmlAttribute[]): void {
  const seen = attributes.length > 12 ? new Set<string>() : undefined;
  for (let index = 0; index < attributes.length; index++) {
    const { name, local, uri } = attributes[index] as XmlAttribute;
    let repeated = seen?.has(`${local} ${uri}`) ?? false;
    seen?.add(`${local} ${uri}`);
    for (let other = 0; !seen && other < index; other++) {
      repeated ||= attributes[other]?.local === local && attributes[other]?.uri === uri;
    }
    if (repeated) throw new Fault(`<${element}> has the attribute ${name} twice`);
  }
}

/**
 * Makes an element of a tag: takes its declarations into scope, and gives each name its namespace.
 * XML 1.1 can take a prefix out of scope, and then it is there with an empty namespace.
 */
export function bindNamespaces(name: string, written: XmlAttribute[], outer: Scope, isXml11: boolean): XmlElement {
  let attributes = written;
  let scope = outer;
  if (written.some(isDeclaration)) {
    checkDistinct(name, written);
    scope = declare(outer, written.filter(isDeclaration), isXml11);
    attributes = written.filter((attribute) => !isDeclaration(attribute));
  }
  for (const attribute of attributes) bindPrefix(attribute, scope);
  if (attributes.length > 1) checkDistinct(name, attributes);
  const element = { name, local: name, uri: scope.size > 0 ? (scope.get('') ?? '') : '', attributes, scope };
  bindPrefix(element, scope);
  return element;
}
