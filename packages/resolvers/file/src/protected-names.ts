// The name of a result may come from an input. It must not be one that a later run, or another program, executes or trusts.
import path from 'node:path';

const NEVER = [
  [/^\.(?:git|hg|svn|bzr|jj)$|^_darcs$/i, 'it belongs to version control'],
  [/^node_modules$/i, 'it is among the installed packages'],
  [/^\.resultdoc/i, "it is among resultdoc's own files"],
  [/^resultdoc\.config\./i, 'resultdoc would load it as its config'],
] as const;

/** Tools look for these in the folder of a project. A site has no use for them. */
const IN_A_PROJECT = /^\.(?!htaccess$|well-known$|nojekyll$)|^package\.json$|\.config\.(?:[cm]?[jt]s|json)$/i;

/** Why a result may not have this path below an output folder. `isProject` says that the folder holds the working folder. */
export function protectionOf(relative: string, isProject: boolean): string | undefined {
  // Windows passes over a dot or a space at the end of a name.
  const names = relative.split(path.sep).map((name) => name.replace(/(?<=.)[. ]+$/, ''));
  const [, reason] = NEVER.find(([pattern]) => names.some((name) => pattern.test(name))) ?? [];
  if (reason || !isProject || !names.some((name) => IN_A_PROJECT.test(name))) return reason;
  return 'in the working folder, another program could take it for its config';
}

/** Nearly every name fails this, and so needs no closer look. */
export const mayBeProtected = (name: string): boolean => /^[._]|config\.|^package\.json|^node_modules/i.test(name);
