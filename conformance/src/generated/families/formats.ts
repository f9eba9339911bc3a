// Numbers and dates, under pictures.
import { oneOf } from '../grammar.js';
import { familyOfExpressions } from './values.js';

const DECIMAL_FORMATS = `<xsl:decimal-format name="euro" decimal-separator="," grouping-separator="." NaN="" infinity="∞" minus-sign="−"/>
  <xsl:decimal-format name="f:arabic" zero-digit="٠" digit="!" pattern-separator="|" percent="٪"/>`;

export const NUMBER_FORMATS = familyOfExpressions(
  'number-formats',
  ['formatted'],
  {
    whole: oneOf`0 ¦ # ¦ #0 ¦ 000 ¦ #,##0 ¦ #,### ¦ ###,###,##0 ¦ #,##,##0 ¦ 0,000 ¦ ∅`,
    fraction: oneOf`∅ ¦ .0 ¦ .00 ¦ .00 ¦ .## ¦ .0## ¦ .00000000 ¦ .000,000 ¦ .`,
    suffix: oneOf`∅ ¦ ∅ ¦ ∅ ¦ % ¦ ‰ ¦ &#32;€ ¦ e0 ¦ e00`,
    picture: oneOf`«whole»«fraction»«suffix» ¦ «whole»«fraction» ¦ $«whole»«fraction» ¦ «whole»«fraction»;(«whole»«fraction»)`,
    token: oneOf`1 ¦ 01 ¦ 0000 ¦ #,##0 ¦ # ##0 ¦ 00-00 ¦ a ¦ A ¦ i ¦ I ¦ w ¦ W ¦ Ww ¦ 1;o ¦ w;o ¦ Ww;o ¦ ١ ¦ ①`,
    counted: oneOf`xs:integer(@n) ¦ xs:integer(@n) * 97 ¦ xs:integer(@i) mod 5000 ¦ xs:integer(@n) * 1000 + 1`,
    formatted: oneOf`
      format-number(«number», '«picture»') ¦ format-number(«double», '«picture»') ¦ format-number(«decimal», '«picture»')
      format-number(«number», '#.##0,00', 'euro') ¦ format-number(«number», '!,!!٠.٠!|(٠)', 'f:arabic') ¦ format-number(«number», '0,0' || '%', lower-case('EURO'))
      format-integer(«counted», '«token»') ¦ format-integer(«counted», '«token»', 'en-GB') ¦ format-integer(«integer», '#,##0') ¦ format-integer(«integer», '00')`,
  },
  DECIMAL_FORMATS,
);

export const DATE_FORMATS = familyOfExpressions('date-formats', ['formatted'], {
  ofDay: oneOf`
    [Y] ¦ [Y0001] ¦ [Y01] ¦ [Y,2-2] ¦ [YI] ¦ [Yw] ¦ [M] ¦ [M01] ¦ [MNn] ¦ [MN,*-3] ¦ [MNn,3-3] ¦ [Mn] ¦ [MI] ¦ [M,2] ¦ [D] ¦ [D01] ¦ [D1o] ¦ [Dwo] ¦ [DWw]
    [d] ¦ [d001] ¦ [F] ¦ [FNn] ¦ [FNn,*-3] ¦ [F1] ¦ [W] ¦ [W01] ¦ [w] ¦ [[[D]]] ¦ «ofZone»`,
  ofClock: oneOf`[H] ¦ [H01] ¦ [h] ¦ [h01] ¦ [m] ¦ [m01] ¦ [m1] ¦ [s] ¦ [s01] ¦ [f] ¦ [f1] ¦ [f01] ¦ [f001] ¦ [f,3-3] ¦ [f000001] ¦ [P] ¦ [PN] ¦ [Pn,*-2] ¦ «ofZone»`,
  ofZone: oneOf`[Z] ¦ [z] ¦ [Z0] ¦ [Z0000] ¦ [Z01:01] ¦ [Z00:00t] ¦ [ZZ]`,
  language: oneOf`∅ ¦ ∅ ¦ ∅ ¦ , 'en', (), () ¦ , 'en-US', (), () ¦ , 'en-GB', 'ISO', () ¦ , (), (), () ¦ , 'de', (), ()`,
  formatted: oneOf`
    format-date(«date», '«ofDay» «ofDay»'«language») ¦ format-dateTime(«dateTime», '«ofDay»T«ofClock»'«language») ¦ format-time(«time», '«ofClock»:«ofClock»'«language»)`,
});
