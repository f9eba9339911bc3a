import type { RunReport } from '@resultdoc/core';
import type { HostOptions, SplitOptions, TransformOptions } from '@resultdoc/runtime';

/** Files that become results as they are. */
export interface Copy {
  /** A file, or a folder, which stands for all that is in it. */
  from: string | URL;
  /** A path below the output. For a file, it is the new name, unless it ends in a slash. Default: the output itself. */
  to?: string | undefined;
}

/** Why an input had to run. */
export interface Explanation {
  /** Undefined for a transformation with no source. */
  source: string | undefined;
  reason: string;
}

/** One of the builds of a config file. The only build of a config that names none has the empty name. */
export interface ConfiguredBuild {
  file: string;
  name: string;
  /** The names of all the builds in the file. */
  names: readonly string[];
  /** The builds that this command has run before this one. */
  done: readonly string[];
  /** The builds that this command will run after this one. */
  pending: readonly string[];
  /** Whether the user has said what is to happen to a file that exists. */
  hasIfExists: boolean;
}

export interface BuildOptions
  extends Omit<TransformOptions, 'stylesheet'>,
    HostOptions,
    Pick<SplitOptions, 'name' | 'chunk' | 'chunkSize'> {
  /** Without one, the inputs are split at `at`, as `split` does. */
  stylesheet?: TransformOptions['stylesheet'] | undefined;
  /** In the place of a stylesheet and inputs: the folder of a site, whose pages name their own stylesheets. */
  render?: string | URL | undefined;
  copy?: readonly Copy[] | undefined;
  /** Runs only the inputs for which something has changed. */
  incremental?: boolean | undefined;
  /** Removes the files that an earlier run of this build wrote, and this one did not. */
  prune?: boolean | undefined;
  /** Prunes even if the run has made no result, or a folder to copy is empty. Without it, that is an error. */
  allowEmpty?: boolean | undefined;
  /**
   * Changes no file and no manifest, and lists what would be pruned. Resolvers other than the file resolver are not
   * told.
   */
  dryRun?: boolean | undefined;
  /** Tells this build from others that have the same output. Default: the path of the stylesheet, or its text. */
  id?: string | undefined;
  /**
   * Where the manifests of builds are kept. Default: .resultdoc in the working folder. If that is in the output, the
   * user's cache folder.
   */
  stateDirectory?: string | URL | undefined;
  /** Set for a build of a config file, so that it can tell the results of the file's other builds from stale ones. */
  configured?: ConfiguredBuild | undefined;
  /**
   * Whether `inputs` are all that the build has, so that the results of any other are stale. Default: whether
   * `configured` is set.
   */
  hasAllInputs?: boolean | undefined;
  onExplain?: ((explanation: Explanation) => void) | undefined;
}

export interface BuildReport extends RunReport {
  /** The inputs that the stylesheet ran on. The others gave what they had given before. */
  ran: Explanation[];
  /** The paths of the files that were removed, or in a dry run would be. */
  pruned: string[];
}

/** If it rejects, the error's `report` is a `BuildReport` too. */
export type Build = (options: BuildOptions) => Promise<BuildReport>;

export interface WatchOptions {
  /** Ends the watching. */
  signal: AbortSignal;
  /** More files whose change calls for a rebuild, such as a config file. */
  files?: ReadonlyArray<string | URL> | undefined;
  /** Gets what a rebuild throws, and any fault of the watcher. Watching goes on. */
  onError(error: unknown): void;
}
