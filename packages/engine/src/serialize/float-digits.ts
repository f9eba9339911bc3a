/** The fewest digits that give the same float. */
export function digitsOfFloat(value: number): string {
  const texts = Array.from({ length: 9 }, (_, index) => value.toPrecision(index + 1));
  return texts.find((text) => Math.fround(Number(text)) === Math.fround(value)) ?? String(value);
}
