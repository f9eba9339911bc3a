// Whether an overriding declaration has the signature of the one that it overrides. XSLT 3.0, section 3.5.3.3.
import { attributeOf, type TreeElement } from '@resultdoc/xml';
import { attempt, type ItemType, parseSequenceType, XPathSyntaxError } from '@resultdoc/xpath';
import { expanded, localOf } from '../../stylesheet/names.js';
import { declaredName, isXsl, isYes, scopeOf } from '../../stylesheet/xslt-tree.js';
import { paramsOf } from '../exslt/user-functions.js';

/** The members of a map, an array or a function are left out. So is the namespace of an element, which may be a default. */
function outline(item: ItemType | undefined, element: TreeElement): string {
  if (item?.kind === 'atomic-type') return localOf(expanded(item.name, scopeOf(element)) ?? '');
  if (item?.kind !== 'kind-test') return item?.of ?? 'empty';
  return `${item.of}(${item.name?.local ?? ''}${item.element ? outline(item.element, element) : ''})`;
}

/** Two types that are identical give the same text. One that does not parse is left to the compiler. */
function typeOf(element: TreeElement | undefined, byDefault: string): string | undefined {
  const type = attempt(() => parseSequenceType((element && attributeOf(element, 'as')) ?? byDefault));
  return type instanceof XPathSyntaxError ? undefined : outline(type.item, element as TreeElement) + type.occurrence;
}

const haveSameType = (a: TreeElement | undefined, b: TreeElement | undefined, byDefault = 'item()*'): boolean =>
  typeOf(a, byDefault) === typeOf(b, byDefault);

const says = (element: TreeElement, name: string): boolean => isYes(attributeOf(element, name));

function differenceOfTemplates(own: TreeElement, original: TreeElement): string | undefined {
  const counterpart = (param: TreeElement, template: TreeElement): TreeElement | undefined =>
    paramsOf(template).find((each) => declaredName(each) === declaredName(param));
  const isKept = (param: TreeElement): boolean => {
    const other = counterpart(param, own);
    // Saxon lets one be left out. The compiler refuses a call that passes it.
    if (!other) return true;
    return (
      haveSameType(param, other) && ['tunnel', 'required'].every((name) => says(param, name) === says(other, name))
    );
  };
  const param =
    paramsOf(original).find((each) => !isKept(each)) ??
    paramsOf(own).find((each) => says(each, 'required') && !counterpart(each, original));
  if (param) return `the parameter ${attributeOf(param, 'name')}`;
  const [a, b] = [own, original].map(({ children }) =>
    children.find((child): child is TreeElement => isXsl(child, 'context-item')),
  );
  const useOf = (item: TreeElement | undefined): string => (item && attributeOf(item, 'use')?.trim()) ?? 'optional';
  return useOf(a) === useOf(b) && haveSameType(a, b, 'item()') ? undefined : 'its context item';
}

function differenceOfFunctions(own: TreeElement, original: TreeElement): string | undefined {
  const param = paramsOf(own).find((each, index) => !haveSameType(each, paramsOf(original)[index]));
  if (param) return `the type of the parameter ${attributeOf(param, 'name')}`;
  const makesNew = (element: TreeElement): boolean | 'maybe' => {
    const value = attributeOf(element, 'new-each-time')?.trim() ?? 'yes';
    return value === 'maybe' ? value : isYes(value);
  };
  return makesNew(own) === makesNew(original) ? undefined : 'new-each-time';
}

/** Says in what they differ. Undefined if they are compatible. */
export function signatureDifference(own: TreeElement, original: TreeElement): string | undefined {
  if (!haveSameType(own, original)) return 'its type';
  if (isXsl(own, 'template')) return differenceOfTemplates(own, original);
  return isXsl(own, 'function') ? differenceOfFunctions(own, original) : undefined;
}
