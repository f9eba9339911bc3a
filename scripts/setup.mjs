// Installs and builds the workspace, then runs the pnpm command that it is given.
import { pnpm } from './pnpm.mjs';

pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false', '--config.updateNotifier=false']);
pnpm(['build']);
if (process.argv.length > 2) pnpm(process.argv.slice(2));
