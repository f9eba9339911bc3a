// -o names a folder or an archive. Other tools take it for a file, and Saxon writes it with a colon.
import type { Config } from '@resultdoc/config';
import { asTyped } from '../output/terminal.js';

const DOCUMENT = /\.(?:x?html?|xml|xsd|xslt?|txt|json|jsonl|csv|tsv|md|svg|fo|pdf|rss|atom|sql|ya?ml|tex|rtf)$/i;
const ARCHIVE = /\.(?:tar|tgz|gz|bz2|xz|zst|7z|rar)$/i;
const ZIP = /\.(?:zip|epub)$/i;
/** Formats that are a zip under another name. */
const PACKAGE = /\.(?:docx|xlsx|pptx|od[tspg]|jar|war|kmz|idml|xps|3mf|cbz)$/i;
const REMOTE = /^(?:s3|https?):\/\/[^/]*(.*)/i;
const IF_MEANT = 'If a folder is meant, end its name with a slash';

function remoteWarning(path: string): string | undefined {
  const name =
    path
      .replace(/[?#].*/, '')
      .split('/')
      .at(-1) ?? '';
  const fact = `-o takes ${name} for a folder, and each result goes below it`;
  if ([ZIP, PACKAGE, ARCHIVE].some((kind) => kind.test(name)))
    return `${fact}. An archive can only be a local file, which you can upload afterwards. ${IF_MEANT}`;
  return DOCUMENT.test(name) ? `${fact}. ${IF_MEANT}` : undefined;
}

export function outputWarning(
  command: string,
  { output, resolver }: Pick<Config, 'output' | 'resolver'>,
): string | undefined {
  if (output === undefined || resolver !== undefined) return undefined;
  const remote = REMOTE.exec(output);
  if (remote) return remoteWarning(remote[1] ?? '');
  if (output.startsWith(':'))
    return `The results go into a folder named ${output}, with the colon. After "${command}", write: -o ${asTyped(output.slice(1))}`;
  if (output === '-')
    return 'The results go into a folder named "-". Without -o, the principal result goes to standard output';
  if (/^~(?:\/|$)/.test(output))
    return 'The results go into a folder named "~", as the shell has not expanded it. Leave out the quotes or the "="';
  const fact = `-o makes a folder named ${output}`;
  if (PACKAGE.test(output)) return `${fact}. To write a zip under that name, add --resolver zip. ${IF_MEANT}`;
  if (ARCHIVE.test(output))
    return `${fact}. For an archive, use a name that ends in .zip, and to compress each file, use --gzip. ${IF_MEANT}`;
  if (!DOCUMENT.test(output)) return undefined;
  if (command === 'split') return `${fact}. The files in it are named with --name. ${IF_MEANT}`;
  if (command === 'split-xsd') return `${fact}. ${IF_MEANT}`;
  return `${fact}. To write the principal result to that file, use --principal-file ${asTyped(output)}. ${IF_MEANT}`;
}

/** The warnings about the outputs in a config, as they are written there. */
export function configOutputWarnings(config: Config): string[] {
  const places = [config, ...Object.values(config.builds ?? {})].filter(({ output }) => output !== undefined);
  const odd = places.filter(({ output, resolver }) =>
    outputWarning('build', { output, resolver: resolver ?? config.resolver }),
  );
  return odd.map(({ output = '' }) => {
    const advice =
      PACKAGE.test(output) && !REMOTE.test(output) ? 'To write a zip under that name, set "resolver" to "zip". ' : '';
    return `The output ${output} of the config is taken for a folder. ${advice}${IF_MEANT}`;
  });
}
