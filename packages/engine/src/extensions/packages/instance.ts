// Each use of a package is an instance of it, whose components can be overridden without touching those of another use.
import type { Declared } from './declarations.js';
import type { Package } from './manifest.js';
import type { Visibility } from './selections.js';

export interface Component extends Declared {
  owner: Instance;
  isAbstract: boolean;
  overriddenBy?: Component;
  /** What xsl:original stands for in it. */
  original?: Component;
}

export interface InScope {
  component: Component;
  visibility: Visibility;
}

export interface Instance {
  pack: Package;
  parent: Instance | undefined;
  used: Instance[];
  /** What it declares, by key. */
  own: Map<string, Component>;
  /** What its code can refer to, by key. */
  scope: Map<string, InScope>;
  /** What the packages above it override in it, or in a package below it. */
  alterations: Array<{ by: Instance; what: string }>;
}
