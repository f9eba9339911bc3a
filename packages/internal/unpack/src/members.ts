import { ResultDocError } from '@resultdoc/core';

/** A file in an archive. */
export interface Member {
  /** Its folders and its name. None is "." or "..", so it cannot lead out of the archive. */
  segments: string[];
  size: number;
  /** The file names of the DTDs that the archive is known to hold. */
  dtds: readonly string[];
  chunks: AsyncIterable<Uint8Array>;
}

/** Undefined for a hidden file, such as the ._a.xml that macOS puts beside a.xml. */
export function segmentsOf(path: string): string[] | undefined {
  const segments = path.split(/[/\\]/).filter((segment) => !/^\.{0,2}$/.test(segment));
  return segments.some((segment) => segment.startsWith('.')) ? undefined : segments;
}

export const dtdNamesOf = (path: string): string[] => (/\.dtd$/i.test(path) ? (segmentsOf(path)?.slice(-1) ?? []) : []);

export const noXmlFiles = (archive: string): ResultDocError =>
  new ResultDocError('RDIN0001', `There is no *.xml, *.nxml or *.rdf file in ${archive}. For other names, unpack it`);
