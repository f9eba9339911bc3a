// The functions of XPath 3.1 and XSLT 3.0. A name is followed by the numbers of arguments that it takes, unless that is one.
import { ARRAY, FN, MAP, MATH } from '../stylesheet/names.js';

const LISTS = {
  [FN]: `abs accumulator-after accumulator-before adjust-date-to-timezone:12 adjust-dateTime-to-timezone:12
    adjust-time-to-timezone:12 analyze-string:23 apply:2 available-environment-variables:0 available-system-properties:0 avg
    base-uri:01 boolean ceiling codepoint-equal:2 codepoints-to-string collation-key:12 collection:01 compare:23 concat:2+
    contains:23 contains-token:23 copy-of:01 count current:0 current-date:0 current-dateTime:0 current-group:0
    current-grouping-key:0 current-merge-group:01 current-merge-key:0 current-output-uri:0 current-time:0 data:01 dateTime:2
    day-from-date day-from-dateTime days-from-duration deep-equal:23 default-collation:0 default-language:0 distinct-values:12
    doc doc-available document:12 document-uri:01 element-available element-with-id:12 empty encode-for-uri ends-with:23
    environment-variable error:0123 escape-html-uri exactly-one exists false:0 filter:2 floor fold-left:3 fold-right:3
    for-each:2 for-each-pair:3 format-date:25 format-dateTime:25 format-integer:23 format-number:23 format-time:25
    function-arity function-available:12 function-lookup:2 function-name generate-id:01 has-children:01 head
    hours-from-dateTime hours-from-duration hours-from-time id:12 idref:12 implicit-timezone:0 in-scope-prefixes index-of:23
    innermost insert-before:3 iri-to-uri json-doc:12 json-to-xml:12 key:23 lang:12 last:0 load-xquery-module:12 local-name:01
    local-name-from-QName lower-case matches:23 max:12 min:12 minutes-from-dateTime minutes-from-duration minutes-from-time
    month-from-date month-from-dateTime months-from-duration name:01 namespace-uri:01 namespace-uri-for-prefix:2
    namespace-uri-from-QName nilled:01 node-name:01 normalize-space:01 normalize-unicode:12 not number:01 one-or-more outermost
    parse-ietf-date parse-json:12 parse-xml parse-xml-fragment path:01 position:0 prefix-from-QName QName:2
    random-number-generator:01 regex-group remove:2 replace:34 resolve-QName:2 resolve-uri:12 reverse root:01 round:12
    round-half-to-even:12 seconds-from-dateTime seconds-from-duration seconds-from-time serialize:12 snapshot:01 sort:123
    starts-with:23 static-base-uri:0 stream-available string:01 string-join:12 string-length:01 string-to-codepoints
    subsequence:23 substring:23 substring-after:23 substring-before:23 sum:12 system-property tail timezone-from-date
    timezone-from-dateTime timezone-from-time tokenize:123 trace:12 transform translate:3 true:0 type-available unordered
    unparsed-entity-public-id:12 unparsed-entity-uri:12 unparsed-text:12 unparsed-text-available:12 unparsed-text-lines:12
    upper-case uri-collection:01 xml-to-json:12 year-from-date year-from-dateTime years-from-duration zero-or-one`,
  [MAP]: 'contains:2 entry:2 find:2 for-each:2 get:2 keys merge:12 put:3 remove:2 size',
  [ARRAY]: `append:2 filter:2 flatten fold-left:3 fold-right:3 for-each:2 for-each-pair:3 get:2 head insert-before:3 join put:3
    remove:2 reverse size sort:123 subarray:23 tail`,
  [MATH]: 'acos asin atan atan2:2 cos exp exp10 log log10 pi:0 pow:2 sin sqrt tan',
};

export interface Arities {
  counts: number[];
  /** Whether it takes any greater number too. */
  isVariadic: boolean;
}

/** By their expanded names. */
export const STANDARD_FUNCTIONS = new Map<string, Arities>(
  Object.entries(LISTS).flatMap(([namespace, list]) =>
    list.split(/\s+/).map((entry): [string, Arities] => {
      const [local, digits = '1'] = entry.split(':');
      return [
        namespace + local,
        { counts: [...digits.replace('+', '')].map(Number), isVariadic: digits.endsWith('+') },
      ];
    }),
  ),
);
