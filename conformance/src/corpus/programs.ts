// The part of the corpus that is programs more than page templates: parsers, generators and libraries of functions.
import fs from 'node:fs';
import { from, generating, inFolder, type Row, startingAt } from './row.js';
import { runningSuites, TIME_OF_REPORT } from './xspec.js';

const TIME_IN_DIGITS = /^\d{14}\.\d$/gm;

const fxsl = from('dnovatchev/FXSL-XSLT2', '7dd989b9');
/** It has the repository usnistgov/metaschema as a submodule, at the commit 37fd650b. */
const withSubmodule: Row['prepare'] = (clone, copy) => {
  fs.cpSync(`${clone}/src`, `${copy}/src`, { recursive: true });
  fs.cpSync(`${clone}/../metaschema/schema`, `${copy}/support/metaschema/schema`, { recursive: true });
  return copy;
};

const metaschema = from('usnistgov/metaschema-xslt', '7637dd2a', { prepare: withSubmodule });
const nist = from('usnistgov/xslt3-functions', 'c528c506');
const tei = from('TEIC/Stylesheets', 'b5cdfd28', { params: { useFixedDate: 'true' } });
const mathml = from('davidcarlisle/web-xslt', 'e2d0023b');
const mei = from('music-encoding/encoding-tools', '2ed36383', { varies: TIME_IN_DIGITS });

const MODEL = 'src/schema-gen/InspectorXSLT/testing/computer_metaschema.xml';
const COMPUTERS = inFolder('src/schema-gen/InspectorXSLT/testing/computer-invalid', 'invalid1.xml', 'invalid10.xml');
const INSPECTOR = 'src/schema-gen/nist-metaschema-MAKE-INSPECTOR-XSLT.xsl';
const FORMULAS = ['../../TEIC/Stylesheets/Test/test25.xml'];

/** A row for a library that has a suite in XSpec. */
const bySuite = (suite: string): Partial<Row> => ({
  build: runningSuites([suite], '../../xspec/xspec'),
  // Processors word and place an error in their own ways, and each has its own order for the keys of a map.
  varies: new RegExp(`${TIME_OF_REPORT.source}|map\\{"err":.*`, 'gm'),
});

export const PROGRAMS: Row[] = [
  from('MSmid/markdown2docbook', '54dbf048')('src/md2doc.xsl', [], {
    build: startingAt('src/md2doc.xsl', 'main', { input: 'CLONE/test/test.md' }),
  }),
  from('transpect/css-tools', '12202f57')('xsl/CSS3.xsl', [], {
    build: startingAt('xsl/CSS3.xsl', 'main', { input: 'CLONE/example/style2.css' }),
  }),
  fxsl('Tests/testFunc-exp.xsl', ['data/numList.xml']),
  fxsl('Tests/testFunc-qsort.xsl', ['data/numList.xml']),
  metaschema('src/schema-gen/nist-metaschema-MAKE-XSD.xsl', [MODEL]),
  metaschema('src/schema-gen/nist-metaschema-MAKE-JSON-SCHEMA.xsl', [MODEL]),
  metaschema(INSPECTOR, [MODEL], { build: generating([INSPECTOR], MODEL, COMPUTERS) }),
  nist('semantic-versioning/version-util.xsl', [], bySuite('semantic-versioning/tests/version-util.xspec')),
  from('maxtoroq/rng.xsl', 'cf309468')('src/rng-simplify.xsl', ['tests/relaxng.rng']),
  from('OP-TED/ted-xml-data-converter', 'c4731a1e')(
    'xslt/ted-to-eforms.xslt',
    inFolder('test-notices/ted-xml', '20-242009-001-EXP.xml', '20-156925-001-EXP.xml'),
  ),
  mathml('pmml2tex/pmml2tex.xsl', FORMULAS),
  mathml('pmathmlascii/pmathmlascii.xsl', FORMULAS),
  tei('latex/latex.xsl', ['Test/test.xml']),
  tei('markdown/tei-to-markdown.xsl', ['Test/test.xml']),
  mei('musicxml2mei/musicxml2mei-3.0.xsl', ['../../Saxonica/XT-Speedo/data/musicxml-tests/MahlFaGe4SampleT.xml']),
  from('OP-TED/model2owl', '1b0c8505')('src/html-model-glossary.xsl', [
    'test/testData/xsd-datatypes-2020-07-22.eap.xmi',
  ]),
  tei('fo/fo.xsl', ['Test/test.xml']),
  tei('txt/tei-to-text.xsl', ['Test/test.xml']),
  tei('odds/extract-isosch.xsl', ['Test/test-pure.odd']),
  fxsl('Tests/testFunc-Trig.xsl', ['data/numList.xml']),
  fxsl('Tests/testFunc-getWords.xsl', ['data/othello.xml']),
  // Its result is text with elements in it, which Saxon indents.
  fxsl('Tests/testRandomList.xsl', ['data/numList.xml'], { varies: /(?<=<\/el>)\s+/g }),
  metaschema('src/converter-gen/nist-metaschema-MAKE-XML-TO-JSON-CONVERTER.xsl', [MODEL]),
  metaschema('src/converter-gen/nist-metaschema-MAKE-JSON-TO-XML-CONVERTER.xsl', [MODEL]),
  mei('mei2mods/mei2mods.xsl', ['mnx2mei/FaurReveSample-common.mei']),
  mei('mei30To40/mei30To40.xsl', ['mnx2mei/FaurReveSample-common.mei']),
  mathml('ctop/ctop.xsl', FORMULAS),
  from('ncbi/DtdAnalyzer', '2f95333c')('xslt/dtdschematron.xsl', ['test/split-example/split-mockup.daz.xml']),
  from('ncbi/DtdAnalyzer', '2f95333c')('xslt/dtd2xml2json.xsl', ['test/split-example/split-mockup.daz.xml']),
  from('Saxonica/XT-Speedo', '5465a748')('data/regex-tests/regex-analyze3.xsl', [
    'data/docbook-tests/prague2011mhk.xml',
  ]),
  tei('json/teitojson.xsl', ['Test/test.xml']),
  // When it indents, Saxon drops white space from mixed content.
  tei('docbook/docbooktotei.xsl', ['../../Saxonica/XT-Speedo/data/docbook-tests/prague2011mhk.xml'], {
    params: { '!indent': 'no' },
  }),
  mei('mei2marc/mei2marc.xsl', ['mnx2mei/FaurReveSample-common.mei']),
  mei('mei40To50/mei40To50.xsl', ['mnx2mei/FaurReveSample-common.mei']),
  fxsl('Tests/testFunc-curry.xsl', ['data/numList.xml']),
  fxsl('Tests/testFunc-fibo.xsl', ['data/numList.xml']),
  metaschema('src/compose/nist-metaschema-COMPOSE.xsl', [MODEL]),
  metaschema('src/util/metaschema-browser.xsl', [MODEL]),
  mathml('c2s/c2s.xsl', FORMULAS),
  from('lcnetdev/bibframe2marc', 'fcd3a144')('src/compile.xsl', ['rules/01-001-008.xml']),
];
