import { isElement, readTree, XmlReader } from '@resultdoc/xml';
import { insideEngine } from '../../../errors/inside-engine.js';
import { followSigns } from '../../../extensions/disable-output-escaping/signs.js';
import { Memo } from '../../../memo.js';
import type { Box } from '../../../run/items.js';
import { isMap, unboxed } from '../../../run/items.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';
import type { EngineNode, Item } from '../../../saxon-types.js';
import type { Chosen } from '../../../serialize/attributes.js';
import { combine, withDefaults } from '../../../serialize/attributes.js';
import { marked } from '../../../serialize/marks.js';
import { readParameter } from '../../../serialize/output-definitions.js';
import { parametersOfMap } from '../../../serialize/parameter-map.js';
import { plainXml } from '../../../serialize/plain-xml.js';
import { Serializer } from '../../../serialize/serializer.js';

const serializers = new Memo<Serializer>();

function chosenBy([params]: Item[]): Chosen {
  if (!params || isMap(params)) return parametersOfMap(params ? [params] : [], 'SEPM0016');
  const { root } = readTree(
    new XmlReader(),
    { name: 'the parameters of serialize()' },
    plainXml([params as EngineNode]),
  );
  return root.children
    .filter(isElement)
    .filter(({ uri }) => uri === root.uri)
    .map(readParameter)
    .reduce(combine, {});
}

function serialize(items: Box, params: Box): string {
  const chosen = { omitXmlDeclaration: true, indent: false, ...chosenBy(unboxed(params)) };
  const create = (): Serializer => new Serializer(withDefaults(chosen, chosen.method ?? 'xml'), chosen.mediaType);
  return serializers.get(JSON.stringify(chosen), create).serialize(followSigns(unboxed(items), marked));
}

export const runtime = {
  Serialize: (items: Box, params: Box) => insideEngine(() => serialize(items, params)),
} satisfies RuntimeFunctions;
