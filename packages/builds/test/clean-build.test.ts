// After any series of edits, an incremental build with pruning must end as a clean run does.
import fs from 'node:fs';
import { dedupeResolver } from '@resultdoc/resolver-dedupe';
import { fileResolver } from '@resultdoc/resolver-file';
import { gzipResolver } from '@resultdoc/resolver-gzip';
import fc from 'fast-check';
import { transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { project } from '#support/building';
import { result, sheet } from '#support/xslt';

const stylesheet = (mark) =>
  sheet(
    `<xsl:for-each select="//p"><xsl:if test="@see = 'stop'"><xsl:message terminate="yes"/></xsl:if>${result(
      '{@to}.txt',
      `${mark}{.}{$p}{@see[. = 'all'] ! collection(resolve-uri('data', static-base-uri()))}{@see[starts-with(., 'data')] ! resolve-uri(., static-base-uri())[doc-available(.)] ! doc(.)};`,
      'method="text"',
    )}</xsl:for-each>`,
    '<xsl:param name="p"/>',
  );

const digit = fc.constantFrom('1', '2', '3');
const record = fc
  .tuple(
    fc.constantFrom(...'abcdefg', 'x/a', 'x/y/a', 'a-2'),
    fc.constantFrom('', '', '', '', '', 'all', 'data/1.xml', 'data/2.xml', 'data/1.xml', 'all', '', 'stop'),
    digit,
  )
  .map(([to, see, text]) => `<p to="${to}" see="${see}">${text}</p>`);
const input = fc.array(record, { minLength: 1, maxLength: 2 }).map((records) => `<d>${records.join('')}</d>`);
const orRemoved = (content) => fc.option(content, { freq: 3 });
const edit = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.tuple(
      fc.constantFrom(...'1234').map((n) => `in/${n}.xml`),
      orRemoved(input),
    ),
  },
  {
    weight: 3,
    arbitrary: fc.tuple(
      digit.map((n) => `data/${n}.xml`),
      orRemoved(digit.map((n) => `<s>${n}</s>`)),
    ),
  },
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constantFrom('a', 'b', 'x/a').map((name) => `out/${name}.txt`),
      orRemoved(digit),
    ),
  },
  { weight: 1, arbitrary: fc.tuple(fc.constant('t.xsl'), fc.constantFrom('A', 'B').map(stylesheet)) },
);
const step = fc.record({
  edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
  p: fc.constantFrom('', '', '', '', 'p'),
});
const setting = fc.record({
  policy: fc.constantFrom(undefined, undefined, undefined, 'first', 'last', 'identical', 'rename', 'merge'),
  gzip: fc.constantFrom(false, false, true),
  at: fc.constantFrom(undefined, 'p'),
  keepGoing: fc.boolean(),
});

function treeOf(folder) {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }).sort() : [];
  return names.map((name) => [
    name,
    fs.statSync(`${folder}/${name}`).isFile() && fs.readFileSync(`${folder}/${name}`, 'latin1'),
  ]);
}

/** A clean run writes what another finds unchanged. */
function outcomeOf({ ok, counts: { written, unchanged, ...counts }, documents, inputs, errors }) {
  const fates = documents.map(({ path, source, record, status }) => [
    path,
    source,
    record,
    status.replace('unchanged', 'written'),
  ]);
  return {
    ok,
    counts,
    fates,
    inputs: inputs.map(({ source, status, documents }) => [source, status, documents]),
    errors: errors.map(({ code, input }) => [code, input]),
  };
}

test('an incremental build with pruning equals a clean run', async () => {
  const seen = { skipped: 0, pruned: 0, failed: 0 };
  await fc.assert(
    fc.asyncProperty(
      setting,
      fc.array(step, { minLength: 4, maxLength: 8 }),
      async ({ policy, gzip, ...options }, steps) => {
        const wrap = (sink) => {
          const next = gzip ? gzipResolver(sink) : sink;
          return policy ? dedupeResolver(next, { policy }) : next;
        };
        const site = project(
          { 't.xsl': stylesheet('A'), 'in/0.xml': '<d><p to="z">0</p></d>', 'data/0.xml': '<s/>' },
          { wrap, ...options },
        );
        let current = [];
        const edited = new Set();
        for (const { edits, p } of steps) {
          // A file that is not a result is the user's own, and a clean run would not have it.
          const isAllowed = ([name]) => !name.startsWith('out/') || current.includes(name.slice(4));
          for (const [name, content] of edits.filter(isAllowed)) {
            site.edit({ [name]: content });
            if (name.startsWith('out/')) edited.add(name.slice(4));
          }
          const orReport = (error) => error.report ?? Promise.reject(error);
          const report = await site.build({ params: { p } }).catch(orReport);
          site.edit({ clean: null });
          const { stylesheet, inputs } = site.options();
          const resolver = wrap(fileResolver({ directory: `${site.folder}/clean` }));
          const clean = await transform({ stylesheet, inputs, resolver, params: { p }, ...options }).catch(orReport);
          expect(outcomeOf(report)).toEqual(outcomeOf(clean));
          seen.skipped += report.inputs.length - report.ran.length;
          seen.pruned += report.pruned.length;
          if (!report.ok) {
            seen.failed++;
            expect(report.pruned).toEqual([]);
            continue;
          }
          // A stale result that was edited or removed by hand is left as it is, and so is its folder.
          current = treeOf(`${site.folder}/clean`).map(([name]) => name);
          for (const name of edited) if (!current.includes(name)) site.edit({ [`out/${name}`]: null });
          if (edited.has('x/a.txt') && !current.includes('x') && fs.existsSync(`${site.folder}/out/x`))
            fs.rmdirSync(`${site.folder}/out/x`);
          edited.clear();
          expect(treeOf(`${site.folder}/out`)).toEqual(treeOf(`${site.folder}/clean`));
        }
      },
    ),
    { numRuns: Number(process.env.RANDOM_BUILDS ?? 40) },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
}, 600_000);
