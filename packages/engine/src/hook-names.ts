/**
 * The global functions that a rewritten stylesheet calls. Files written by `compile` name them, so a
 * hook's name and arguments never change.
 */
export type HookName =
  | 'Open'
  | 'Probe'
  | 'OutputUri'
  | 'Doc'
  | 'DocAvailable'
  | 'NoteRead'
  | 'StableId'
  | 'HasDtd'
  | 'Id'
  | 'AttributeType'
  | 'UnparsedEntity'
  | 'Trace';

export const globalName = (name: HookName): string => `resultdoc${name}`;

/** How XPath calls a hook. */
export const hook = (name: HookName): string => `Q{http://saxonica.com/ns/globalJS}${globalName(name)}`;

/** Noncharacters that stand around text whose escaping is disabled. */
export const UNESCAPED_START = '\ufdd0';
export const UNESCAPED_END = '\ufdd1';

export const unmarked = (text: string): string => text.replaceAll(UNESCAPED_START, '').replaceAll(UNESCAPED_END, '');
