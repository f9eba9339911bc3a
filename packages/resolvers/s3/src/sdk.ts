// The AWS SDK is far larger than all the rest, so an install from git leaves it to those who use S3.
import { withOptionalPackages } from '@resultdoc/core';

export type Sdk = typeof import('@aws-sdk/client-s3') & Pick<typeof import('@smithy/core/config'), 'loadConfig'>;

/** With the ranges of package.json, as a later SDK may not run on Node 20. */
const PACKAGES = ['@aws-sdk/client-s3@~3.1194.0', '@smithy/core@~3.43.3'];

export function loadSdk(): Promise<Sdk> {
  return withOptionalPackages(PACKAGES, 'S3', async () => {
    const [s3, { loadConfig }] = await Promise.all([import('@aws-sdk/client-s3'), import('@smithy/core/config')]);
    return { ...s3, loadConfig };
  });
}
