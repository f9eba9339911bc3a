import fs from 'node:fs';

const WORDS = 'granite basalt marble slate quartz gneiss shale flint chalk schist'.split(' ');

/** About 750 bytes, in 13 elements. */
function article(n: number): string {
  const word = (k: number): string => WORDS[(n + k * k) % WORDS.length] as string;
  const samples = [1, 2, 3].map(
    (k) => `<sample unit="g${k}"><rock>${word(k)}</rock><mass>${(n * k) % 997}</mass></sample>`,
  );
  const summary = Array.from({ length: 64 }, (_, k) => word(k)).join(' ');
  return `<article id="a${n}" state="final"><title>Survey ${n} &amp; notes</title><samples>${samples.join('')}</samples><summary>${summary}</summary></article>\n`;
}

export function writeJournal(file: string, count: number, first = 0, header = ''): void {
  fs.writeFileSync(file, `<?xml version="1.0" encoding="UTF-8"?>\n<journal>\n${header}`);
  for (let done = 0; done < count; done += 10_000) {
    fs.appendFileSync(
      file,
      Array.from({ length: Math.min(10_000, count - done) }, (_, n) => article(first + done + n)).join(''),
    );
  }
  fs.appendFileSync(file, '</journal>\n');
}

export function writeJournals(folder: string, files: number, each: number): void {
  fs.mkdirSync(folder, { recursive: true });
  for (let n = 0; n < files; n++) writeJournal(`${folder}/${n}.xml`, each, n * each);
}

/** One article, with two kinds of note in its sections. */
export function writeNotes(file: string, count: number): void {
  const paragraph = (n: number): string =>
    `<p>On ${WORDS[n % WORDS.length]}<note kind="${n % 3 ? 'foot' : 'end'}">${n}</note>.</p>`;
  const sections = Array.from({ length: count / 20 }, (_, section) =>
    Array.from({ length: 20 }, (_, n) => paragraph(section * 20 + n)).join('\n'),
  );
  fs.writeFileSync(
    file,
    `<journal><article id="a0"><section>${sections.join('</section><section>')}</section></article></journal>`,
  );
}

export function writeStylesheets(): void {
  const sheet = (attributes: string, top: string, body: string): string =>
    `<xsl:stylesheet ${attributes} xmlns:xsl="http://www.w3.org/1999/XSL/Transform">${top}<xsl:template match="/">
      <xsl:for-each select="journal/article">${body}</xsl:for-each></xsl:template></xsl:stylesheet>`;
  const identity = '<xsl:result-document href="{@id}.xml"><xsl:apply-templates select="."/></xsl:result-document>';
  const copy = '<exsl:document href="{@id}.xml"><xsl:copy-of select="."/></exsl:document>';
  const mode = '<xsl:mode on-no-match="shallow-copy"/>';
  fs.writeFileSync('identity.xsl', sheet('version="3.0"', mode, identity));
  // Its matches are spread over each record, so the engine has work in all of them.
  const edit = '<xsl:template match="mass"><grams><xsl:apply-templates/></grams></xsl:template>';
  fs.writeFileSync('edits.xsl', sheet('version="3.0"', mode + edit, identity));
  const numbers = `<xsl:template match="note"><xsl:variable name="kind" select="@kind"/>
    <sup><xsl:number level="any"/>, <xsl:number level="any" count="note[@kind = $kind]"/></sup></xsl:template>`;
  fs.writeFileSync('notes.xsl', sheet('version="3.0"', mode + numbers, identity));
  const page = `<xsl:result-document href="{@id}.html"><html><head><title>{title}</title></head><body>
    <h1>{upper-case(title)}</h1><ol><xsl:for-each select="samples/sample"><xsl:sort select="rock"/>
      <li class="{@unit}">{rock}: {mass}</li></xsl:for-each></ol>
    <xsl:if test="sum(.//mass) > 1500"><p>heavy</p></xsl:if><p>{normalize-space(summary)}</p></body></html></xsl:result-document>`;
  // The standard leaves indentation open, and the outputs are to be compared.
  const html = '<xsl:output method="html" html-version="5" indent="no"/>';
  fs.writeFileSync('pages.xsl', sheet('version="3.0" expand-text="yes"', html, page));
  fs.writeFileSync(
    'copy.xsl',
    sheet('version="1.0" xmlns:exsl="http://exslt.org/common" extension-element-prefixes="exsl"', '', copy),
  );
}
