import { ResultDocError } from '../contract/reports-and-errors.js';

/**
 * Loads packages that are installed only by those who want them. If one is missing, the error has the command that installs
 * them. `packages` are written as npm takes them, and `load` imports them from the caller's own module.
 */
export async function withOptionalPackages<T>(
  packages: readonly string[],
  purpose: string,
  load: () => Promise<T>,
): Promise<T> {
  try {
    return await load();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const names = packages.map((spec) => spec.replace(/(?<=.)@.*/, ''));
    if (code !== 'ERR_MODULE_NOT_FOUND' || !names.some((name) => message.includes(`'${name}'`))) throw error;
    const what = packages.length === 1 ? 'one more package' : 'more packages';
    throw new ResultDocError('RDOP0003', `${purpose} needs ${what}. Run: npm install ${packages.join(' ')}`, {
      cause: error,
    });
  }
}
