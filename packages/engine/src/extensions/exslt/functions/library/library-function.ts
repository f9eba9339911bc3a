import { inAttribute } from '../../../../rewrite/library-module.js';
import { runtimeName } from '../../../../runtime-names.js';

/** How XPath 1.0 converts an argument. */
const CONVERSIONS = {
  string: (value: string) => `string(${value}[1])`,
  number: (value: string) => `number(${value}[1])`,
  boolean: (value: string) => `boolean(${value})`,
  nodes: (value: string) => `${value}/.`,
  any: (value: string) => value,
};

/** A parameter with a default, which is XPath, may be left out. */
export type LibraryParam = [name: string, type: keyof typeof CONVERSIONS, byDefault?: string];

/** An EXSLT function. Its body is XSLT 3.0, with the prefixes xsl, xs and math. */
export interface LibraryFunction {
  params: LibraryParam[];
  body: string;
}

export const giving = (xpath: string, ...params: LibraryParam[]): LibraryFunction => ({
  params,
  body: `<xsl:sequence select="${inAttribute(xpath)}"/>`,
});

/** A call of a function in at-run-time/, for what is plainer to write in TypeScript. */
export const inTypeScript = (name: string, ...args: string[]): string =>
  `${runtimeName('Exslt')}(${[`'${name}'`, ...args].join(', ')})`;

/** The engine takes a string from TypeScript to be untyped. */
export const stringFrom = (name: string, ...args: string[]): string => `string(${inTypeScript(name, ...args)})`;

/** XPath 1.0 writes a million without an exponent. So does XPath 3.1, if it is an integer and not a double. */
export const asNumber = (xpath: string): string =>
  `number(${xpath}) ! (if (abs(.) ge 1e6 and abs(.) lt 1e15 and . eq floor(.)) then xs:integer(.) else .)`;

export function aritiesOf({ params }: LibraryFunction): number[] {
  const required = params.filter(([, , byDefault]) => byDefault === undefined).length;
  return Array.from({ length: params.length - required + 1 }, (_, extra) => required + extra);
}

/** The xsl:function for each arity. */
export function writeDeclarations(name: string, definition: LibraryFunction): string[] {
  return aritiesOf(definition).map((arity) => {
    const params = definition.params.slice(0, arity).map((_, index) => `<xsl:param name="argument${index}"/>`);
    const variables = definition.params.map(([variable, type, byDefault = ''], index) => {
      const value = index < arity ? CONVERSIONS[type](`$argument${index}`) : byDefault;
      return `<xsl:variable name="${variable}" select="${inAttribute(value)}"/>`;
    });
    // xsl:evaluate, which dyn:evaluate uses, sees only public functions.
    return `<xsl:function name="${name}" visibility="public">${params.join('')}${variables.join('')}${definition.body}</xsl:function>`;
  });
}
