// The untidy document that generated cases read: records with values that are missing, odd or long, and nested sections.
import { Generator, oneOf } from './grammar.js';

const GRAMMAR = {
  digit: [...'0123456789'],
  digits: oneOf`«digit» ¦ «digit»«digit» ¦ «digit»«digit»«digit»`,
  sign: oneOf`∅ ¦ ∅ ¦ -`,
  decimal: oneOf`
    «sign»«digits».«digits» ¦ «sign»«digits».«digit»«digit» ¦ «sign»«digit».«digit»5 ¦ «sign»«digits».5 ¦ «sign»«digits»
    0 ¦ 0.00 ¦ «sign»0.000000«digit» ¦ «sign»0.00«digits» ¦ «digits»«digits»«digits».«digits» ¦ 9.99«digit» ¦ 1234567890123456«digits».«digits»`,
  integer: oneOf`«sign»«digits» ¦ «digit» ¦ «digit» ¦ «digits»«digits» ¦ 0 ¦ 00«digit» ¦ «sign»12345678901234567«digit» ¦ 90071992547410«digit»«digit»`,
  anyNumber: oneOf`«decimal» ¦ «decimal» ¦ «integer» ¦ &#32;«digits»&#32; ¦ NaN ¦ n/a ¦ ∅ ¦ «digit»e«sign»«digit» ¦ -0`,
  word: oneOf`
    tea ¦ Tea ¦ apple ¦ Äpfel ¦ Übung ¦ straße ¦ éclair ¦ İzmir ¦ ΟΔΟΣ ¦ чай ¦ 日本語 ¦ 𝒳𝒴 ¦ a😀b ¦ e&#x301; ¦ «digits» ¦ x-«digit» ¦ a_b ¦ it's
    &amp; ¦ 50% ¦ a.b ¦ $1 ¦ &#160; ¦ EUR ¦ a/b ¦ Zoë`,
  words: oneOf`«word» ¦ «word» ¦ «word» «word» ¦ «word», «word» «word» ¦ &#32;«word»  «word»&#10; ¦ «word»&#10;«word» ¦ ∅`,
  year: oneOf`1999 ¦ 2000 ¦ 2020 ¦ 2021 ¦ 2024 ¦ 2026 ¦ 1900 ¦ 0987 ¦ 201«digit»`,
  day: oneOf`01-01 ¦ 01-02 ¦ 01-31 ¦ 02-28 ¦ 03-01 ¦ 03-22 ¦ 05-13 ¦ 07-04 ¦ 08-31 ¦ 11-11 ¦ 12-29 ¦ 12-30 ¦ 12-31`,
  time: oneOf`00:00:00 ¦ 12:00:00 ¦ 0«digit»:3«digit»:0«digit» ¦ 1«digit»:0«digit»:5«digit».«digits» ¦ 23:59:59.999 ¦ 00:05:00.05`,
  zone: oneOf`∅ ¦ ∅ ¦ Z ¦ +01:00 ¦ -05:00 ¦ +05:30 ¦ -00:30 ¦ +14:00`,
  key: oneOf`a ¦ b ¦ c ¦ A ¦ ä ¦ 1 ¦ 01 ¦ a b ¦ ∅`,
  v: oneOf`v="«anyNumber»" ¦ v="«anyNumber»" ¦ v="«anyNumber»" ¦ ∅`,
  p: oneOf`p="«decimal»" ¦ p="«decimal»" ¦ p="«decimal»" ¦ p="«decimal»" ¦ ∅`,
  i: oneOf`i="«integer»" ¦ i="«integer»" ¦ i="«integer»" ¦ i="«integer»" ¦ ∅`,
  s: oneOf`s="«words»" ¦ s="«words»" ¦ s="«words»" ¦ ∅`,
  d: oneOf`d="«year»-«day»«zone»" t="«year»-«day»T«time»«zone»" ¦ d="«year»-«day»" t="«year»-«day»T«time»«zone»" ¦ d="«year»-«day»" ¦ t="«year»-«day»T«time»"`,
  k: oneOf`k="«key»" ¦ k="«key»" ¦ k="«key»" ¦ ∅`,
  content: oneOf`∅ ¦ «word» ¦ <b>«decimal»</b> ¦ <b>«decimal»</b>«word»<b>«integer»</b> ¦ «digit»<!--c-->«digit»<b>«digit»</b><b>«digit»</b><b>«digit»</b>`,
  record: oneOf`<e n="№" «v» «p» «i» «s» «d» «k»>«content»</e>`,
  leaf: oneOf`<p n="№" «k»>«word»</p> ¦ <p n="№"><note n="№"/>«word»<note n="№" «k»/></p> ¦ <h n="№"/> ¦ <x:p n="№"/> ¦ <?pi «digit»?>`,
  part: oneOf`«leaf» ¦ «leaf»«leaf» ¦ «section» ¦ «section»«leaf»`,
  section: oneOf`<s n="№" «k»>«part»«part»</s> ¦ <s n="№">«part»</s>`,
};

export function inputOf(seed: number, length = 10): string {
  const generator = new Generator(GRAMMAR, seed);
  const records = Array.from({ length }, () => generator.text('record', 9));
  const sections = Array.from({ length: 3 }, () => generator.text('section', 7));
  let count = 0;
  return `<r xmlns:x="urn:x">${records.join('')}${sections.join('')}</r>`.replaceAll('№', () => String(++count));
}
