/** `a.xml.bz2` becomes `a.xml`. */
export const withoutCompression = (name: string): string => name.replace(/\.(?:gz|bz2|xz|zst)$/i, '');

/**
 * Whether a file counts as an input when its folder or its archive is given. A glob cannot choose among the files of an
 * archive, so there the names of well-known dumps count too: .nxml for PubMed Central, and .rdf for Project Gutenberg.
 */
export function isXmlFileName(name: string, container: 'folder' | 'archive'): boolean {
  const extensions = container === 'archive' ? /\.(?:xml|nxml|rdf)$/i : /\.xml$/i;
  return extensions.test(withoutCompression(name));
}
