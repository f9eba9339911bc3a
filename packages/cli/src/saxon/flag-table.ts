// Every flag of Saxon-HE 12 and of xslt3. Each is followed, ignored because it cannot change a result, or refused.
import { unknownName } from '@resultdoc/config';
import { invalidOption } from '@resultdoc/core';

const WITH_VALUE = ['xsl', 's', 'json', 'o', 'im', 'export', 'catalog', 'strip', 'threads', 'lib', 'config'];
const BARE = ['it', 't', 'nogo', 'xi', 'ea', 'a', 'relocate', 'T', 'TP', 'u'];

const IGNORED = [
  ...[
    'versionmsg',
    'warnings',
    'quit',
    'l',
    'opt',
    'tree',
    'jit',
    'license',
    'diag',
    'repeat',
    'TJ',
    'Tlevel',
    'TPxsl',
  ],
  // These are about schemas, and none is loaded.
  ...['outval', 'xsdversion', 'xsiloc'],
];

/** Each names a file for what Saxon says about a run. The file is not written, so a warning says where that goes. */
export const UNWRITTEN = new Map([
  ['TP', 'The profile goes to standard error, and not to'],
  ['Tout', 'The log goes to standard error, and not to'],
  ['traceout', 'What trace() says goes to standard error, and not to'],
  ['explain', "There is no explanation of Saxon's to write to"],
]);

/** The values that say what resultdoc does anyway, and why it can do nothing else. A bare flag means "on". */
const ONLY_AS_USUAL = new Map<string, [values: string[], why: string]>([
  ['dtd', [['off'], 'resultdoc does not validate against a DTD']],
  ['expand', [['on'], 'the defaults of a DTD are always applied']],
  ['ext', [['on'], 'a stylesheet is trusted here, and what it reads or writes cannot be switched off']],
  ['p', [['off'], 'the query in the URI of a document has no meaning here']],
  ['sa', [['off'], 'resultdoc is not schema-aware']],
  ['target', [['JS', 'JS2'], 'an exported file is for SaxonJS 2']],
  ['xmlversion', [['1.0'], 'a string can hold only the characters of XML 1.0']],
]);

const NO_JAVA = 'it names a class of Java';
const NO_SCHEMAS = 'resultdoc is not schema-aware. To check results against a schema, use --validate';

const REFUSED = new Map(
  Object.entries({
    cr: NO_JAVA,
    init: `${NO_JAVA}. For extension functions, use --functions`,
    m: NO_JAVA,
    or: `${NO_JAVA}. Use --resolver`,
    r: `${NO_JAVA}. Use --catalog`,
    x: `${NO_JAVA}. For a parser that resolves through a catalog, use --catalog`,
    y: `${NO_JAVA}. For a parser that resolves through a catalog, use --catalog`,
    now: 'the clock is fixed by the environment here. Set SOURCE_DATE_EPOCH',
    ns: 'it changes what the stylesheet means. Use xpath-default-namespace',
    scmin: NO_SCHEMAS,
    val: NO_SCHEMAS,
    xsd: NO_SCHEMAS,
    stublib: 'it declares functions for another version of SaxonJS. Use --functions',
  }),
);

export const isKnownFlag = (name: string): boolean =>
  [WITH_VALUE, BARE, IGNORED].some((names) => names.includes(name)) ||
  [UNWRITTEN, ONLY_AS_USUAL, REFUSED].some((table) => table.has(name));

/** Throws unless the flag can be followed or ignored. `name` has no dash. */
export function checkFlag(name: string, value: string | undefined): void {
  if (!isKnownFlag(name))
    throw unknownName(
      'flag',
      `-${name}`,
      [...WITH_VALUE, ...BARE].map((known) => `-${known}`),
    );
  if (REFUSED.has(name)) throw invalidOption(`-${name} is not supported, as ${REFUSED.get(name)}`);
  if (WITH_VALUE.includes(name) && !value) throw invalidOption(`-${name} needs a value, as in -${name}:VALUE`);
  if (name === 'T' && value) throw invalidOption('-T takes no class of Java here. Give it alone');
  const [usual, why] = ONLY_AS_USUAL.get(name) ?? [];
  if (usual && !usual.includes(value || 'on'))
    throw invalidOption(`-${name} can only be ${usual.join(' or ')}, as ${why}`);
}
