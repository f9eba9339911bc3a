// -o names a folder or an archive. Other tools take it for a file, and Saxon writes it with a colon.
import type { Flags } from '../flags.js';
import { asTyped } from '../output/terminal.js';

const DOCUMENT = /\.(?:x?html?|xml|xsd|txt|json|jsonl|csv|tsv|md|svg|fo|pdf)$/i;
const ARCHIVE = /\.(?:tar|tgz|gz|bz2|xz|zst|7z|rar)$/i;
const REMOTE = /^(?:s3|https?):\/\//i;

export function outputWarning(command: string, { output, resolver }: Flags): string | undefined {
  if (output === undefined || resolver !== undefined || REMOTE.test(output)) return undefined;
  if (output.startsWith(':'))
    return `The results go into a folder named ${output}, with the colon. After "${command}", write: -o ${asTyped(output.slice(1))}`;
  if (output === '-')
    return 'The results go into a folder named "-". Without -o, the principal result goes to standard output';
  if (/^~(?:\/|$)/.test(output))
    return 'The results go into a folder named "~", as the shell has not expanded it. Leave out the quotes or the "="';
  const fact = `-o makes a folder named ${output}`;
  const ifMeant = 'If a folder is meant, end its name with a slash';
  if (ARCHIVE.test(output))
    return `${fact}. For an archive, use a name that ends in .zip, and to compress each file, use --gzip. ${ifMeant}`;
  if (!DOCUMENT.test(output)) return undefined;
  if (command === 'split') return `${fact}. The files in it are named with --name. ${ifMeant}`;
  if (command === 'split-xsd') return `${fact}. ${ifMeant}`;
  return `${fact}. To write the principal result to that file, use --principal-file ${asTyped(output)}. ${ifMeant}`;
}
