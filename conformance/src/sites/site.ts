import type { Processor } from './processors.js';

/** A real stylesheet, and how to make a site with it. */
export interface Site {
  name: string;
  /** The flag that names the folder of its stylesheets. */
  flag: string;
  peer: Processor;
  /** resultdoc's flags. */
  flags: string[];
  /** Makes in `shared` what both processors need, and gives the folder to use in the place of the clone. */
  prepare?(clone: string, shared: string): string;
  /** Builds it in `folder`, with the files to compare in `site` below that. */
  build(processor: Processor, clone: string, folder: string): void;
}
