// A bundle has one copy of each library, so there xz inputs take turns. Node itself never loads this file.
import { withBuiltins } from '@resultdoc/core/internal';

export const requireXz = (): unknown => withBuiltins(() => require('xz-decompress'));

export const importZstd = (): Promise<unknown> => import('zstddec/stream');
