import { fileURLToPath } from 'node:url';

const CONFIGURATION = fileURLToPath(new URL('../saxon-he.xml', import.meta.url));

/** The words that start Saxon-HE, after `java`. Like resultdoc, it is to read nothing from the network. */
export function saxonArguments(configuration = CONFIGURATION): string[] {
  const jar = process.env.SAXON_JAR;
  if (!jar) throw new Error('Set SAXON_JAR to the jar of Saxon-HE 12.5. docs/conformance.md says how to get it');
  return ['-Djavax.xml.accessExternalDTD=file', '-cp', jar, 'net.sf.saxon.Transform', `-config:${configuration}`];
}
