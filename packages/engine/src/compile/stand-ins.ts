import { hook } from '../hook-names.js';

const XS = 'Q{http://www.w3.org/2001/XMLSchema}';
const BASE = 'string(static-base-uri())';

const SHOWN = `string-join($value ! serialize(., map { 'method': 'adaptive', 'omit-xml-declaration': true() }), ', ')`;

const withFocus = (lambda: string): string => `let $focus := . return ${lambda}`;
const load = (uri: string, base: string): string => `${hook('Doc')}(string(${uri}), ${base})`;

/** A function whose last argument is a node, by default the context node. */
function onNode(arity: number, params: string[], body: string): Record<number, string> {
  return {
    [arity]: withFocus(`function(${params}) { let $node := $focus return ${body} }`),
    [arity + 1]: `function(${[...params, '$node']}) { ${body} }`,
  };
}

function notingRead(name: string, first: string): Record<number, string> {
  const uri = `data($uri)${first} ! ${hook('NoteRead')}(string(.), ${BASE})`;
  return { 1: `function($uri) { ${name}(${uri}) }`, 2: `function($uri, $more) { ${name}(${uri}, $more) }` };
}

/**
 * XPath that stands in for a standard function, by name and arity. `first` is the predicate that XPath 1.0
 * compatibility applies to an argument that should be one item.
 */
export function standIns(first: string): Map<string, Record<number, string>> {
  const root = `root($node${first})`;
  const one = `zero-or-one(data($uri)${first})`;
  const id = onNode(
    1,
    ['$ids'],
    `if (${hook('HasDtd')}(${root})) then ${hook('Id')}(${root}, string-join(data($ids), ' '))/. else id($ids, $node${first})`,
  );
  const type = `${hook('AttributeType')}(root(.), name(..), name(.))`;
  const entity = (part: string): string => `${hook('UnparsedEntity')}(${root}, string($name${first}), '${part}')`;
  return new Map<string, Record<number, string>>([
    ['doc', { 1: `function($uri) { ${one} ! ${load('.', BASE)} }` }],
    [
      'doc-available',
      { 1: `function($uri) { some $u in ${one} satisfies ${hook('DocAvailable')}(string($u), ${BASE}) }` },
    ],
    [
      'document',
      {
        1: `function($uris) { (for $item in $uris, $u in data($item) return ${load('$u', `if ($item instance of node()) then string((base-uri($item), static-base-uri())[1]) else ${BASE}`)})/. }`,
        2: `function($uris, $node) { (data($uris) ! ${load('.', `string((base-uri($node${first}), static-base-uri())[1])`)})/. }`,
      },
    ],
    ['unparsed-text', notingRead('unparsed-text', first)],
    ['unparsed-text-lines', notingRead('unparsed-text-lines', first)],
    ['json-doc', notingRead('json-doc', first)],
    [
      'current-output-uri',
      {
        0: `let $uri := current-output-uri() ! ${hook('OutputUri')}(string(.)) ! ${XS}anyURI(.) return function() { $uri }`,
      },
    ],
    ['generate-id', onNode(0, [], `string(${hook('StableId')}(generate-id($node${first}), ${root}))`)],
    ['id', id],
    ['element-with-id', id],
    ['idref', onNode(1, ['$ids'], `${root}//@*[tokenize(.) = data($ids)][starts-with(${type}, 'IDREF')]`)],
    ['unparsed-entity-uri', onNode(1, ['$name'], `${XS}anyURI(${entity('uri')})`)],
    ['unparsed-entity-public-id', onNode(1, ['$name'], `string(${entity('public')})`)],
    [
      'trace',
      {
        1: `function($value) { ${hook('Trace')}('', ${SHOWN}), $value }`,
        2: `function($value, $label) { ${hook('Trace')}(string($label), ${SHOWN}), $value }`,
      },
    ],
  ]);
}
