import type { Hooks } from '../../hook-names.js';
import { inheritDtd } from '../../run/trees/documents.js';

type Documents = object | object[] | null;

export const hooks = {
  CopiedDocuments(originals: Documents, copies: Documents) {
    const from = [originals ?? []].flat();
    for (const [index, copy] of [copies ?? []].flat().entries()) inheritDtd(from[index] ?? {}, copy);
    return null;
  },
} satisfies Hooks;
