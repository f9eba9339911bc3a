import { ResultDocError } from '@resultdoc/core';
import { systemCode } from '@resultdoc/core/internal';

/** Loads a package that is installed only by those who want it. `load` imports it from the caller's place. */
export async function optionalPackage<T>(name: string, purpose: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (error) {
    if (systemCode(error) !== 'ERR_MODULE_NOT_FOUND' || !(error as Error).message.includes(`'${name}'`)) throw error;
    throw new ResultDocError('RDOP0003', `${purpose} needs one more package. Run: npm install ${name}`, {
      cause: error,
    });
  }
}
