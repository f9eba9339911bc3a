// How the standard functions treat their arguments. A function that is in no list takes the content of each node that
// it is given.
import { FN, namespaceOf, standard } from '../../stylesheet/names.js';

/** These look at a node itself, or only hand it on. */
const NOT_READING = standard(`name local-name namespace-uri node-name generate-id base-uri document-uri lang nilled
  in-scope-prefixes namespace-uri-for-prefix resolve-QName count exists empty boolean not head tail reverse subsequence
  remove insert-before unordered innermost outermost zero-or-one one-or-more exactly-one`);

/** What these give depends on all the items of a sequence. */
export const AGGREGATES = standard(`count sum avg min max exists empty boolean not head tail reverse subsequence remove
  insert-before innermost outermost distinct-values index-of deep-equal sort string-join fold-left fold-right
  for-each-pair`);

/** These give an item, or none, for each item that they are given. */
export const ITEMWISE = standard('data unordered one-or-more filter for-each document trace');

/** With no argument, these take the content of the context node. */
export const READING_CONTEXT = standard('string data normalize-space number string-length has-children');

/** These call a function that they are given. */
export const HIGHER_ORDER = standard('filter for-each for-each-pair fold-left fold-right sort apply');

/** These need the whole of the tree that their node is in. The number is the index of that node among the arguments. */
export const OF_WHOLE_TREE = new Map(
  Object.entries({
    key: 2,
    id: 1,
    'element-with-id': 1,
    idref: 1,
    path: 0,
    'accumulator-before': 1,
    'accumulator-after': 1,
    'unparsed-entity-uri': 1,
    'unparsed-entity-public-id': 1,
  }).map(([local, location]) => [FN + local, location]),
);

/** These run code that the model does not have. */
export const RUNNING_CODE = new Set([...standard('transform function-lookup'), 'Q{http://exslt.org/dynamic}evaluate']);

const CONTAINERS = ['/map', '/array'].map((part) => namespaceOf(FN) + part);

export const isOfContainers = (name: string): boolean => CONTAINERS.includes(namespaceOf(name));

export const readsArguments = (name: string): boolean =>
  !NOT_READING.has(name) && !isOfContainers(name) && name !== 'Q{http://exslt.org/common}node-set';
