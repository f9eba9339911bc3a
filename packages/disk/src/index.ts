export { fileCause } from './causes.js';
export { checkCreatable } from './creatable.js';
export { displayName, isInside, realLocation, toPath } from './file-names.js';
export { clearPartials, partialPath, writeWhole } from './partial-file.js';
export { rename } from './rename.js';
export { Spool } from './spool.js';
