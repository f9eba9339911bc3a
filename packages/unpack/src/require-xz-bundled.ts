// A bundle has one copy of the library, so there xz inputs take turns. Node itself never loads this file.
import { withBuiltins } from '@resultdoc/core/internal';

export const requireXz = (): unknown => withBuiltins(() => require('xz-decompress'));
