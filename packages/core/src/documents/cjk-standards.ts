// iconv-lite reads the name of each of these standards as that of a vendor's larger set, such as GBK for GB2312. That
// suits reading. What is written must stay inside the standard, or a strict reader refuses it. Codes are in hex.

export interface CjkStandard {
  /** Tests an encoding's key. */
  names: RegExp;
  /** Tests a code of the vendor's for whether the standard lacks it. */
  lacks: RegExp;
  /** The codes that readers take for different characters. */
  disputed: string[];
  /** The characters that some readers take those codes for, and that iconv-lite does not write as them. */
  rivals: Record<string, string>;
}

const words = (text: string): string[] => text.split(' ');

const BIG5_DISPUTES = {
  disputed: words('a145 a14e a15a a1c2 a1c3 a1c5 a1e3 a1f2 a1f3 a1fe a240 a241 a242 a244 a246 a247'),
  rivals: {
    '¢': 'a246',
    '£': 'a247',
    '¥': 'a244',
    '•': 'a145',
    '‾': 'a1c2',
    '∼': 'a1e3',
    '☉': 'a1f3',
    '♁': 'a1f2',
    '､': 'a14e',
  },
};

const STANDARDS: CjkStandard[] = [
  {
    names: /^(?:(?:cs|csiso58)?gb2312(?:80|1980)?|euccn|isoir58|chinese)$/,
    // Both bytes are above A0, and GBK filled gaps in rows 2, 6 and 8.
    lacks: /^(?:[89]|a0|..[4-9]|..a0|a[a-f]..|f[89a-e]..|a2a[1-9a]|a2e3|a6(?:d[9a-f]|[ef].)|a8(?:b[b-f]|c0)|d7f[a-e])/,
    disputed: words('a1a4 a1aa'),
    rivals: { '・': 'a1a4', '―': 'a1aa' },
  },
  {
    names: /^x?gbk$/,
    // GB 18030 filled these gaps.
    lacks: /^(?:a8b[cf]|a9(?:8[9a-f]|9[0-5])|fe[5-9].|fea0)$/,
    disputed: ['a892'],
    rivals: { '♁': 'a892', '€': 'a2e3' },
  },
  {
    names: /^(?:cs|cn|xx)?big5$/,
    lacks: /^(?:[89]|a0|a3[c-f].|c6[a-f].|c[78]..|f9(?:d[6-9a-f]|[ef].)|f[a-e]..)/,
    ...BIG5_DISPUTES,
  },
  { names: /^big5hkscs$/, lacks: /^(?:a3[c-f].|c6cf|c6d[357f]|fb48|fbf9|fc6c|fe52)$/, ...BIG5_DISPUTES },
  {
    names: /^(?:(?:cs)?shiftjis|x?sjis|mskanji)$/,
    // The rows of NEC and IBM.
    lacks: /^(?:80$|87..|e[de]..|f...)/,
    disputed: words('815c 8160 8161 817c 8191 8192 81ca'),
    rivals: { '—': '815c', '〜': '8160', '‖': '8161', '−': '817c', '¢': '8191', '£': '8192', '¬': '81ca' },
  },
  {
    names: /^eucjp$/,
    lacks: /^(?:ad|f[5-9a-e])..$/,
    disputed: words('a1bd a1c1 a1c2 a1dd a1f1 a1f2 a2cc'),
    rivals: { '—': 'a1bd', '〜': 'a1c1', '‖': 'a1c2', '−': 'a1dd', '¢': 'a1f1', '£': 'a1f2', '¬': 'a2cc' },
  },
  {
    names: /^(?:(?:cs)?euckr|(?:cs)?ksc5601(?:198[79])?|isoir149|korean)$/,
    // Both bytes are above A0.
    lacks: /^(?:[89]|a0|..[4-9]|..a0)/,
    disputed: [],
    rivals: {},
  },
];

export const cjkStandardOf = (key: string): CjkStandard | undefined => STANDARDS.find(({ names }) => names.test(key));
