/**
 * The global functions that a rewritten stylesheet calls. Files written by `compile` name them, so a
 * hook's name and arguments never change.
 */
export type CommonHook =
  | 'Open'
  | 'Write'
  | 'Probe'
  | 'Unescaped'
  | 'OutputUri'
  | 'Doc'
  | 'DocAvailable'
  | 'NoteRead'
  | 'Collection'
  | 'UriCollection'
  | 'CollectionItem'
  | 'StableId'
  | 'NodeId'
  | 'NextUnit'
  | 'Subtree'
  | 'HasDtd'
  | 'Id'
  | 'AttributeType'
  | 'UnparsedEntity'
  | 'JavaUri'
  | 'Regex'
  | 'Depend'
  | 'EntityBase'
  | 'Trace'
  | 'Warn';

/** The hooks in these groups are loaded only for a stylesheet that calls one of them. */
export const OPTIONAL_HOOKS = ['Transform', 'Collation', 'CollationKey', 'Place', 'Exslt', 'File'] as const;
export type OptionalHook = (typeof OPTIONAL_HOOKS)[number];

export type HookName = CommonHook | OptionalHook;

export const globalName = (name: HookName): string => `resultdoc${name}`;

/** How XPath calls a hook. */
export const hook = (name: HookName): string => `Q{http://saxonica.com/ns/globalJS}${globalName(name)}`;

/** A name for a variable, function or template that rewriting adds. */
export const ownName = (local: string): string => `Q{urn:resultdoc}${local}`;

/** The template that runs many units in one call, its parameter, and the start of the href of each one's principal result. */
export const DRIVER = ownName('each-unit');
export const UNIT_COUNT = ownName('count');
export const UNIT_TOKEN = 'resultdoc:unit-';

/** The property of an element whose subtree a mode would copy unchanged. See run/subtree-marker.ts. */
export const subtreeProperty = (mode: number): string => `resultdocUntouched${mode}`;
