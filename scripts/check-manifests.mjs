// Checks each package as it would be published.
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { PACKAGES } from './packages.mjs';

for (const { folder, manifest } of PACKAGES) {
  const { messages, pkg } = await publint({ pkgDir: folder, level: 'warning', pack: 'pnpm' });
  for (const message of messages) console.error(`${manifest.name}: ${formatMessage(message, pkg)}`);
  if (messages.length > 0) process.exitCode = 1;
}
