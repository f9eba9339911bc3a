import { requireLevenshtein } from '#on-use';

/** The known name that `word` was probably meant to be, if any is near enough. */
export function nearestName(word: string, known: readonly string[]): string | undefined {
  const { closest, distance } = requireLevenshtein();
  const nearest = known.find((name) => word.length > 3 && name.startsWith(word)) ?? closest(word, known);
  const isNear = nearest.startsWith(word) || distance(word, nearest) <= Math.max(1, Math.min(3, word.length / 3));
  return isNear ? nearest : undefined;
}
