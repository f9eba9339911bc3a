// The ways to count that are not decimal digits or words, each by the character that stands for one.

/** Undefined for a number that it cannot write. */
type Sequence = (size: bigint) => string | undefined;

/** The characters of ranges such as a-z. */
const spelledOut = (ranges: string): string[] =>
  [...ranges.matchAll(/(.)(?:-(.))?/gu)].flatMap(([, first = '', last = first]) => {
    const [from, to] = [first.codePointAt(0) as number, last.codePointAt(0) as number];
    return Array.from({ length: to - from + 1 }, (_, index) => String.fromCodePoint(from + index));
  });

/** After z comes aa. */
function alphabetic(letters: string[]): Sequence {
  const base = BigInt(letters.length);
  const write = (size: bigint): string =>
    size === 0n ? '' : write((size - 1n) / base) + letters[Number((size - 1n) % base)];
  return (size) => write(size) || undefined;
}

const ROMAN_DIGITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

function roman(size: bigint): string | undefined {
  if (size < 1n || size > 9999n) return undefined;
  const digit = (unit: bigint, letters: string): string =>
    (ROMAN_DIGITS[Number((size / unit) % 10n)] as string).replace(
      /./g,
      (letter) => letters['ivx'.indexOf(letter)] as string,
    );
  return 'm'.repeat(Number(size / 1000n)) + digit(100n, 'cdm') + digit(10n, 'xlc') + digit(1n, 'ivx');
}

function kanji(size: bigint): string | undefined {
  if (size > 9999n) return undefined;
  const places = [...String(size)].reverse().map((digit, place) => {
    if (digit === '0') return '';
    return (
      (digit === '1' && place > 0 ? '' : '〇一二三四五六七八九'.charAt(Number(digit))) +
      (' 十百千'[place] as string).trim()
    );
  });
  return places.reverse().join('') || '〇';
}

const HIRAGANA = [
  'あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわをん',
  'いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす',
];
const inKatakana = (text: string): string =>
  text.replace(/./g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));
const CASED = ['a-z', 'α-ω', 'а-ик-щыэ-я'].map(spelledOut);
const ALPHABETS = [
  ...CASED,
  ...CASED.map((letters) => letters.map((letter) => letter.toUpperCase())),
  ...[...HIRAGANA, ...HIRAGANA.map(inKatakana), 'א-יכלמנ-עפצ-ת'].map(spelledOut),
];

/** Signs for a few numbers each, from zero on. A space stands for a zero that Unicode lacks. */
const SIGNS = [
  ...['⓪①-⑳㉑-㉟㊱-㊿', ' ⑴-⒇', '🄀⒈-⒛', '⓿❶-❿⓫-⓴', ' ⓵-⓾', '🄋➀-➉', '🄌➊-➓', ' ㈠-㈩', ' ㊀-㊉', '🄁-🄊'],
  // Aegean, Coptic, Rumi, Brahmi, Sinhala, counting rods and Mende Kikakui.
  ...[' \u{10107}-\u{10110}', ' \u{102e1}-\u{102ea}', ' \u{10e60}-\u{10e69}', ' \u{11052}-\u{1105b}'],
  ...[' \u{111e1}-\u{111ea}', ' \u{1d360}-\u{1d368}', ' \u{1e8c7}-\u{1e8cf}'],
].map(spelledOut);

export const SEQUENCES = new Map<string | undefined, Sequence>([
  ['i', roman],
  ['I', (size) => roman(size)?.toUpperCase()],
  ['一', kanji],
  ...ALPHABETS.map((letters): [string | undefined, Sequence] => [letters[0], alphabetic(letters)]),
  ...SIGNS.map((signs): [string | undefined, Sequence] => [
    signs[1],
    (size) => signs[Number(size)]?.trim() || undefined,
  ]),
]);
