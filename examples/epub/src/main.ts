import { transform } from 'resultdoc';
import { zipResolver } from 'resultdoc/resolver-zip';

// The same as: resultdoc transform epub.xsl ../book/book.xml -o out/book.epub
const file = `${process.argv[2] ?? 'out'}/book.epub`;
const { counts } = await transform({
  stylesheet: 'epub.xsl',
  inputs: '../book/book.xml',
  resolver: zipResolver({ file }),
});
console.log(`${file} has ${counts.written} entries`);
