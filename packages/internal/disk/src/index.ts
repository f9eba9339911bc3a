export { fileCause, systemCode } from './causes.js';
export { checkCreatable } from './creatable.js';
export { contentDigest, createHasher, fileDigest, fileKind, type Hasher, hexDigest, tryStat } from './digests.js';
export {
  displayName,
  isInside,
  isRemote,
  pathsOf,
  realLocation,
  schemeOf,
  toPath,
  workingFolder,
} from './file-names.js';
export { readStart } from './file-start.js';
export { isXmlFileName, withoutCompression } from './input-names.js';
export { lock } from './lock.js';
export { clearPartials, partialPath, writeWhole } from './partial-file.js';
export { inPathOrder } from './path-order.js';
export { rename } from './rename.js';
export { Spool } from './spool.js';
export { defaultCacheFolder } from './user-cache.js';
