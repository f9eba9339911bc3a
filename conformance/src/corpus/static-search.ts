// The steps of staticSearch's Ant build that make the index of its own test site.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { SAXON_HE } from './processors.js';
import type { Row } from './row.js';

const INDEX = 'test/ssTest';
const TEMPORARY = `${INDEX}/ssTemp`;

/**
 * Java lists a folder in whatever order the file system has, and the index keeps that. This sorts it, as we do.
 * Saxon-HE 12 also gives its source no document-uri(), so it is asked for the base URI.
 */
function adaptToSaxon(config: string): void {
  const adapted = fs
    .readFileSync(config, 'utf8')
    .replace(
      /(uri-)?collection(\(concat\([^()]*\)\))/g,
      (_, uris, call) => `(sort(uri-collection${call})${uris ? '' : ' ! doc(.)'})`,
    )
    .replaceAll('document-uri(', 'base-uri(');
  fs.writeFileSync(config, adapted);
}

export const STATIC_SEARCH: Pick<Row, 'build'> = {
  build(processor, clone, folder) {
    // It writes beside its own stylesheets, so each processor has a copy.
    for (const part of ['xsl', 'stemmers', 'schema', 'test', 'configTest.xml', 'EDITION'])
      fs.cpSync(`${clone}/${part}`, `${folder}/${part}`, { recursive: true });
    fs.writeFileSync(`${folder}/test/VERSION`, '1');
    // A clone without its large files has no dictionary, which only the report uses.
    fs.appendFileSync(`${folder}/xsl/english_words.txt`, '\nword');
    const onItself = (stylesheet: string, params = {}): void =>
      processor.run({ folder, stylesheet, source: stylesheet, output: 'principal', params });

    onItself('xsl/create_config_xsl.xsl', {
      configFile: pathToFileURL(`${folder}/configTest.xml`).href,
      ssBaseDir: folder,
      ssVerbose: 'false',
      ssPatternsetFile: pathToFileURL(`${folder}/${TEMPORARY}/patternset.txt`).href,
    });
    if (processor === SAXON_HE) adaptToSaxon(`${folder}/xsl/config.xsl`);
    const pages = fs
      .readdirSync(`${folder}/test`, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.x?html?$/.test(name));
    for (const page of pages) {
      const output = `${TEMPORARY}/${page.replace(/\.\w+$/, '_tokenized.html')}`;
      processor.run({ folder, stylesheet: 'xsl/tokenize.xsl', source: `test/${page}`, output });
      if (fs.statSync(`${folder}/${output}`, { throwIfNoEntry: false })?.size === 0) fs.rmSync(`${folder}/${output}`);
    }
    onItself('xsl/json.xsl');
    fs.rmSync(`${folder}/${TEMPORARY}`, { recursive: true });
    fs.cpSync(`${folder}/${INDEX}`, `${folder}/site`, { recursive: true });
  },
};
