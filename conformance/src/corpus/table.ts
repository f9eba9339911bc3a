// The corpus. Nothing of these projects is in this repository.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { PACKAGES } from './packages.js';
import { XSLTPROC } from './processors.js';
import { PROGRAMS } from './programs.js';
import { from, generating, inCopy, inFolder, inTurn, type Row } from './row.js';
import { STATIC_SEARCH } from './static-search.js';
import { XSLTNG } from './xsltng.js';
import { runningSuites, TIME_OF_REPORT } from './xspec.js';

const ON_XSLTPROC = { peer: XSLTPROC };
const HANDBOOK = [fileURLToPath(new URL('../../samples/handbook.xml', import.meta.url))];
const INVOICES = inFolder(
  '../../OpenPEPPOL/peppol-bis-invoice-3/rules/examples',
  'Allowance-example.xml',
  'Vat-category-S.xml',
);
const INVOICE_RULES = '../../OpenPEPPOL/peppol-bis-invoice-3/rules/sch/PEPPOL-EN16931-UBL.sch';
const FINDING_AIDS = inFolder(
  '../../SAA-SDT/EAD2002toEAD3/samples/2002',
  'beinecke.vita.xml',
  'kitchen_sink_EAD_for_testing_think_this_most_complete.xml',
);
const ARTICLES = inFolder('../../ncbi/JATSPreviewStylesheets', 'userguide.xml', 'quickstart.xml');

/** Saxon-HE 12 gives its source no document-uri(). */
const DOCUMENT_URI = /^documents?=.*$/gm;
const PROCESSOR = /SaxonJS\/2\.7|SAXON\/HE 12\.5/g;

/** Its build only adds translations to this file. */
const withDomain = inCopy(['xslt', 'test', 'doc'], (copy) =>
  fs.renameSync(`${copy}/xslt/common/domains/yelp-xsl.xml.in`, `${copy}/xslt/common/domains/yelp-xsl.xml`),
);
const withRightCase = inCopy(['marc2mei'], (copy) =>
  fs.renameSync(`${copy}/marc2mei/marc2mei59x.xsl`, `${copy}/marc2mei/marc2mei59X.xsl`),
);
const withEmptyDtd = inCopy(['print-friendly-html', 'UNC_findingaid_functionality'], (copy) => {
  fs.mkdirSync(`${copy}/UNC_findingaid_functionality/dtds`);
  fs.writeFileSync(`${copy}/UNC_findingaid_functionality/dtds/ead.dtd`, '');
});
/** The manual refers to documents that its Makefile would download. */
const withoutDownload = inCopy(['.'], (copy) => {
  const manual = `${copy}/rfc2629xslt.xml`;
  fs.writeFileSync(manual, fs.readFileSync(manual, 'latin1').replace(/<x:source [^>]*>/g, ''), 'latin1');
});

const tei = from('TEIC/Stylesheets', 'b5cdfd28', {
  params: { STDOUT: 'false', splitLevel: '1', useFixedDate: 'true' },
});
const docbook = from('/usr/share/xml/docbook/stylesheet/docbook-xsl', '1.79.2', ON_XSLTPROC);
const yelp = from('GNOME/yelp-xsl', 'acd7617f', { ...ON_XSLTPROC, prepare: withDomain });
const xrechnung = from('itplr-kosit/xrechnung-visualization', '41b81de1');
const jats = from('ncbi/JATSPreviewStylesheets', 'e4d6de77');
const ddi = from('MetadataTransform/ddi-xslt', '03f519a1');
const ead = from('saa-ead-roundtable/ead-stylesheets', 'b2dccbb0');
const XR_SOURCE = 'src/test/instances/maxRechnung_ubl.xml';
const SUITES = ['tutorial/escape-for-regex.xspec', 'tutorial/namespaces/namespace-demo_stylesheet.xspec'];
const STUDIES = inFolder('examples/ddi-2.5', 'FSD2954.xml', 'mpstr18-en.xml');
const SCHXSLT = 'core/src/main/resources/xslt/2.0/pipeline-for-svrl.xsl';
const ISO_SCHEMATRON = inFolder(
  'trunk/schematron/code',
  'iso_dsdl_include.xsl',
  'iso_abstract_expand.xsl',
  'iso_svrl_for_xslt2.xsl',
);

export const ROWS: Row[] = [
  tei('html/html.xsl', ['Test/test.xml']),
  tei('epub3/tei-to-epub3.xsl', ['Test/test.xml'], {
    params: {
      useFixedDate: 'true',
      cssFile: '../css/tei.css',
      cssODDFile: '../css/odd.css',
      cssPrintFile: '../css/epub-print.css',
    },
    varies: /TEIEPUB\/\d+/g,
  }),
  docbook('html/chunk.xsl', HANDBOOK),
  docbook('manpages/docbook.xsl', HANDBOOK),
  docbook('epub3/chunk.xsl', HANDBOOK),
  from('docbook/xslTNG', '8e8565d9')('src/main/xslt/docbook.xsl', ['src/test/resources/xml/book.001.xml'], XSLTNG),
  from('projectEndings/staticSearch', '2bbc0d36')('xsl/json.xsl', ['test'], STATIC_SEARCH),
  from('xspec/xspec', '3596e682')('src/compiler/compile-xslt-tests.xsl', SUITES, {
    build: runningSuites(SUITES),
    varies: TIME_OF_REPORT,
  }),
  yelp('xslt/mallard/html/mal2html.xsl', inFolder('doc/yelp-xsl/C', 'html.page', 'l10n.gettext.page')),
  yelp('xslt/docbook/html/db2html.xsl', inFolder('test/docbook/source', 'lists.xml', 'cals-tables.xml')),
  from('schxslt/schxslt', '84ee9dd8')(SCHXSLT, [INVOICE_RULES], {
    varies: new RegExp(`${DOCUMENT_URI.source}|${PROCESSOR.source}`, 'gm'),
    build: generating([SCHXSLT], INVOICE_RULES, INVOICES),
  }),
  from('ConnectingEurope/eInvoicing-EN16931', 'b6c9e06a')(
    'ubl/xslt/EN16931-UBL-validation.xslt',
    [
      ...inFolder('ubl/examples', 'ubl-tc434-example1.xml', 'guide-example1.xml'),
      '../../itplr-kosit/xrechnung-visualization/src/test/instances/maxRechnung_ubl.xml',
    ],
    { varies: DOCUMENT_URI },
  ),
  xrechnung(
    'src/xsl/ubl-invoice-xr.xsl',
    inFolder('src/test/instances', 'maxRechnung_ubl.xml', 'sub-invoice-lines_ubl.xml'),
  ),
  jats('xslt/main/jats-html.xsl', ARTICLES),
  from('lcnetdev/marc2bibframe2', '69fd54e8')('xsl/marc2bibframe2.xsl', ['test/data/collection.xml']),
  from('reschke/xml2rfc', 'ad4385f6')('rfc2629.xslt', ['rfc2629xslt.xml'], {
    prepare: withoutDownload,
    varies: /SaxonJS.2\.7|SAXON.HE.12\.5/gs,
  }),
  from('Schematron/schematron', '77dcd36c')(ISO_SCHEMATRON[2] as string, [INVOICE_RULES], {
    varies: DOCUMENT_URI,
    build: generating(ISO_SCHEMATRON, INVOICE_RULES, INVOICES),
  }),
  from('music-encoding/encoding-tools', '2ed36383')(
    'marc2mei/marc2mei.xsl',
    inFolder('marc2mei', '52798.xml', 'u6076368.xml'),
    { prepare: withRightCase },
  ),
  from('SEMICeu/iso-19139-to-dcat-ap', '6074ec53')(
    'iso-19139-to-dcat-ap.xsl',
    inFolder('tests/test-cases', 'basic_dataset/input.xml', 'geo-bbox-precision/input.xml'),
  ),
  from('EpiDoc/Stylesheets', '80831358')(
    'start-edition.xsl',
    inFolder('tests/data/source', '5.1.xml', 'PE3000196.xml'),
  ),
  from('bitfehler/xs3p', 'acea0e66')('xs3p.xsl', inFolder('examples', 'address_annotated.xsd', 'po.xsd'), {
    ...ON_XSLTPROC,
    refusal: 'XTDE0420',
  }),
  from('SAA-SDT/EAD2002toEAD3', 'f3546dbf')('xslt/EAD2002ToEAD3schema.xsl', FINDING_AIDS),
  from('filak/hOCR-to-ALTO', 'af536485')('hocr__alto.xsl', ['Tests/default.hocr']),
  from('OpenPEPPOL/peppol-bis-invoice-3', '78d7f7df')('stylesheet/stylesheet-ubl.xslt', INVOICES),
  from('bramstein/xsltjson', 'f3269d14')(
    'conf/xml-to-json.xsl',
    inFolder('input/examples', 'example4.xml', 'badnumber.xml'),
  ),
  from('PeerJ/jats-conversion', '89d74ad9')('src/data/xsl/jats-to-html.xsl', ARTICLES, ON_XSLTPROC),
  ddi('transformations/dcat-ap/from-ddi-2.5/ddi_2_5-dcat-ap.xslt', STUDIES),
  ead('print-friendly-html/eadprint-su.xsl', ['UNC_findingaid_functionality/UNC_findingaid_functionality.xml'], {
    prepare: withEmptyDtd,
  }),
  jats('xslt/main/jats-xslfo.xsl', ARTICLES),
  xrechnung('src/xsl/cii-xr.xsl', ['src/test/instances/included-notes-bg-1-uncefact.xml']),
  ddi('transformations/datacite/from-ddi-2.5/ddi_2_5-datacite_4_4.xslt', STUDIES),
  xrechnung('src/xsl/xrechnung-html.xsl', [XR_SOURCE], {
    build: inTurn(['src/xsl/ubl-invoice-xr.xsl', 'src/xsl/xrechnung-html.xsl'], XR_SOURCE),
  }),
  ...PROGRAMS,
  ...PACKAGES,
];
