import type { ReadSettings } from '@resultdoc/xml';
import type { ModuleTexts } from '../compiled.js';
import type { Params } from '../params.js';

export interface CompileSettings {
  /** The principal module, when it is not a file. */
  text?: string | undefined;
  /** The other modules that are not files. */
  supplied?: ModuleTexts | undefined;
  /** The parameters that the stylesheet declares static are compiled in. The rest are ignored here. */
  params: Params;
  reading: ReadSettings;
  javaDefaults?: boolean | undefined;
  /** Whether to make the copy that finds the callers of an error. */
  isTraced?: boolean | undefined;
  cacheFolder: string | false;
  signal?: AbortSignal | undefined;
}
