import path from 'node:path';

/** Sorts paths as if they had slashes. A backslash sorts elsewhere, so another input would come first on Windows. */
export function inPathOrder(files: readonly string[], separator: string = path.sep): string[] {
  const sorted = files.map((file) => file.replaceAll(separator, '/')).sort();
  return sorted.map((file) => file.replaceAll('/', separator));
}
