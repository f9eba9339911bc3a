// Numbers in English words, spelled as Saxon spells them.

const SMALL =
  'Zero One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve Thirteen Fourteen Fifteen Sixteen Seventeen Eighteen Nineteen'.split(
    ' ',
  );
const TENS = '- - Twenty Thirty Forty Fifty Sixty Seventy Eighty Ninety'.split(' ');
const POWERS: Array<[bigint, string]> = [
  [1_000_000_000n, 'Billion'],
  [1_000_000n, 'Million'],
  [1000n, 'Thousand'],
  [100n, 'Hundred'],
];
const ODD_ORDINALS = new Map(
  Object.entries({
    One: 'First',
    Two: 'Second',
    Three: 'Third',
    Five: 'Fifth',
    Eight: 'Eighth',
    Nine: 'Ninth',
    Twelve: 'Twelfth',
  }),
);

/** Each word but "and" has a capital. */
export function inWords(size: bigint): string {
  const [unit, name] = POWERS.find(([power]) => size >= power) ?? [];
  if (unit) {
    const rest = size % unit;
    const tail = rest === 0n ? '' : `${rest < 100n ? ' and' : ''} ${inWords(rest)}`;
    return `${inWords(size / unit)} ${name}${tail}`;
  }
  const small = Number(size);
  return SMALL[small] ?? `${TENS[Math.floor(small / 10)]}${small % 10 === 0 ? '' : ` ${SMALL[small % 10]}`}`;
}

export const inOrdinalWords = (size: bigint): string =>
  inWords(size)
    .replace(/ty (\w+)$/, size % 100n > 20n ? 'ty-$1' : '$&')
    .replace(/\w+$/, (last) => ODD_ORDINALS.get(last) ?? `${last.replace(/y$/, 'ie')}th`);

export function ordinalSuffix(size: bigint): string {
  const isTeen = size % 100n > 10n && size % 100n < 14n;
  return (!isTeen && ['th', 'st', 'nd', 'rd'][Number(size % 10n)]) || 'th';
}
