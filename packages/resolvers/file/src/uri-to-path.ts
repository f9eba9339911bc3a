import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { unwritable } from '@resultdoc/core';

/** Nearly every URI is of this kind, and needs no decoding. */
const PLAIN_FILE = /^file:\/\/\/[^%?#]*[^%?#/]$/;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|conin\$|conout\$) *(?:\.|$)/i;

/** Why Windows would refuse a name, or quietly take it for another. */
function windowsFault(name: string): string | undefined {
  if (/[<>:"|?*]/.test(name)) return 'Windows allows none of < > : " | ? * in a name';
  if (/[. ]$/.test(name)) return 'Windows drops a dot or a space at the end of a name';
  return WINDOWS_DEVICE.test(name) ? `"${name}" is the name of a device on Windows` : undefined;
}

/** The path that a file: URI names, decoded exactly once. */
export function uriToPath(uri: URL, paths: path.PlatformPath = path): string {
  const windows = paths.sep === '\\';
  if (!windows && PLAIN_FILE.test(uri.href)) return uri.href.slice('file://'.length);
  if (uri.protocol !== 'file:') {
    const hint = 'Route it to another resolver, or if the colon is part of a name, use encode-for-uri()';
    throw unwritable(uri.href, `it is not a file: URI. ${hint}`);
  }
  if (uri.pathname.endsWith('/')) throw unwritable(uri.href, 'it names a folder');
  let file: string;
  try {
    file = fileURLToPath(uri, { windows });
  } catch (error) {
    throw unwritable(uri.href, (error as Error).message, error);
  }
  if (windows) {
    const fault = file.slice(paths.parse(file).root.length).split('\\').map(windowsFault).find(Boolean);
    if (fault) throw unwritable(file, fault);
  }
  return file;
}
