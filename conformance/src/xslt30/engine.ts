// SaxonJS as it comes from the registry, with none of resultdoc around it.
import { createRequire } from 'node:module';

interface PlainSaxon {
  transform(options: object): { principalResult: unknown };
  serialize(value: unknown, options: object): string;
  getResource(options: object): Promise<object>;
  setLogLevel(level: number): void;
  XPath: { evaluate(xpath: string, context: unknown, options?: object): unknown };
}

export const SaxonJS: PlainSaxon = createRequire(import.meta.url)('saxon-js');
SaxonJS.setLogLevel(0);
