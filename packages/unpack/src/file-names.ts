/** `a.xml.bz2` becomes `a.xml`. */
export const withoutCompression = (name: string): string => name.replace(/\.(?:gz|bz2|xz|zst)$/i, '');

/** Whether a file in a folder or an archive counts as an input. */
export const isXmlFileName = (name: string): boolean => /\.xml$/i.test(withoutCompression(name));
