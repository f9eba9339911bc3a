import type { ReadSettings } from '@resultdoc/xml';
import type { ModuleTexts } from '../compiled.js';
import type { Params } from '../params.js';

/** A file that xsl:use-package may find. */
export interface PackageSource {
  uri: string;
  /** These two take the place of what the file says. */
  name?: string | undefined;
  version?: string | undefined;
  priority?: number | undefined;
  /** The values of its static parameters. */
  params?: Params | undefined;
}

export interface CompileSettings {
  /** The principal module, when it is not a file. */
  text?: string | undefined;
  /** The other modules that are not files. */
  supplied?: ModuleTexts | undefined;
  /** The parameters that the stylesheet declares static are compiled in. The rest are ignored here. */
  params: Params;
  packages?: readonly PackageSource[] | undefined;
  /** The user's JavaScript functions that are in a namespace, as `Q{namespace}local`. */
  servedFunctions?: readonly string[] | undefined;
  reading: ReadSettings;
  javaDefaults?: boolean | undefined;
  /** Whether to make the copy that finds the callers of an error. */
  isTraced?: boolean | undefined;
  /** Whether to make the copy that can give a profile, and log its template rules. */
  isObserved?: boolean | undefined;
  /** Is told of a likely mistake before the compiler starts. */
  onWarning?: ((text: string) => void) | undefined;
  cacheFolder: string | false;
  signal?: AbortSignal | undefined;
}
