// What lazy.ts does, in a form that a bundler can follow. Node itself never loads this file.
import { withBuiltins } from '@resultdoc/core/internal';

export const requireGlob = (): unknown => withBuiltins(() => require('tinyglobby'));
