// Reads the declarations that a stylesheet export file lists at its top level.
import type { SefNode } from '../saxon-types.js';
import { type CharacterMaps, isSerializationAttribute } from '../serialize/attributes.js';

const childrenOf = (node: SefNode | undefined, kind: string): SefNode[] => node?.C?.filter(({ N }) => N === kind) ?? [];

/** The attributes of each output definition, by `Q{namespace}local`, or by '' for the unnamed one. */
export function readOutputs(sef: SefNode): Map<string, Record<string, string>> {
  return new Map(
    childrenOf(sef, 'output').map((output) => {
      const properties = childrenOf(output, 'property').filter(({ name = '' }) => isSerializationAttribute(name));
      return [output.name ?? '', Object.fromEntries(properties.map(({ name, value = '' }) => [name, value]))];
    }),
  );
}

/** Whether the principal module says that it is XSLT 1.0. */
export function isVersion1(sef: SefNode): boolean {
  const properties = childrenOf(sef, 'output').flatMap((output) => childrenOf(output, 'property'));
  return properties.some(({ name, value }) => name === 'Q{http://saxon.sf.net/}stylesheet-version' && value === '10');
}

export const templatesOf = (sef: SefNode): SefNode[] =>
  childrenOf(sef, 'co').flatMap((component) => childrenOf(component, 'template'));

/** The text of a named template that holds nothing else. */
export function textOfTemplate(sef: SefNode, name: string): string | undefined {
  let node = templatesOf(sef).find((template) => template.name === name);
  while (node && node.N !== 'str') node = node.C?.[0];
  return node?.val;
}

export function readCharacterMaps(sef: SefNode): CharacterMaps {
  return new Map(
    childrenOf(sef, 'charMap').map((map) => [
      map.name ?? '',
      Object.fromEntries(childrenOf(map, 'm').map(({ c, s = '' }) => [String.fromCodePoint(Number(c)), s])),
    ]),
  );
}

/** The symbols that each xsl:decimal-format sets, by `Q{namespace}local`, or by '' for the unnamed one. */
export function readDecimalFormats(sef: SefNode): Map<string, Record<string, string>> {
  return new Map(
    childrenOf(sef, 'decimalFormat').map(({ N, name = '', ...attributes }) => {
      const symbols = Object.entries(attributes as Record<string, unknown>).flatMap(([symbol, value]) => {
        if (typeof value !== 'string') return [];
        return [
          [
            symbol,
            /^\d+$/.test(value) && !['NaN', 'infinity'].includes(symbol) ? String.fromCodePoint(Number(value)) : value,
          ],
        ];
      });
      return [name, Object.fromEntries(symbols)];
    }),
  );
}

export type StripRule = (uri: string, local: string) => boolean;

/** A name in xsl:strip-space or xsl:preserve-space. A part that is undefined matches anything. */
export interface SpaceRule {
  strips: boolean;
  uri: string | undefined;
  local: string | undefined;
}

/** The strongest of `rules` comes first. Undefined if they strip nothing. */
export function stripRuleOf(rules: readonly SpaceRule[]): StripRule | undefined {
  if (!rules.some((rule) => rule.strips)) return undefined;
  return (uri, local) =>
    rules.find((rule) => (rule.uri ?? uri) === uri && (rule.local ?? local) === local)?.strips ?? false;
}

/** Whether xsl:strip-space applies to an element. */
export function readStripRule(sef: SefNode): StripRule | undefined {
  const rules = (childrenOf(sef, 'strip')[0]?.C ?? []).map(({ N, test = '' }) => {
    const [, uri, local] = / n(?:Q\{(.*)\}|\*:)(.*)$/.exec(test) ?? [];
    return { strips: N === 's', uri, local: local === '*' ? undefined : local };
  });
  return stripRuleOf(rules);
}
