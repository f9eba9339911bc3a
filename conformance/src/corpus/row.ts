import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { larger } from './larger.js';
import { type Processor, SAXON_HE } from './processors.js';

/** Runs a row in `folder`, and leaves the files to compare in `site` below that. */
export type Build = (processor: Processor, clone: string, folder: string) => void;

/** A real stylesheet, and what to run it on. */
export interface Row {
  /** On GitHub, as owner/name. Or the folder of a package of Debian's. */
  repository: string;
  /** Or the version of that package. */
  commit: string;
  /** This and the inputs are paths in the clone. One that begins with "../../" is in another. */
  stylesheet: string;
  inputs: string[];
  peer: Processor;
  params?: Record<string, string>;
  /** What differs between processors by design, such as their names. It is left out of the comparison. */
  varies?: RegExp;
  /** The code of the error that resultdoc gives for a documented limit. */
  refusal?: string;
  /** Makes in `shared` what both processors need, and gives the folder to use in the place of the clone. */
  prepare?(clone: string, shared: string): string;
  /** For a row that is more than one run on each input. */
  build?: Build;
}

/** Each input has a folder to itself. */
export const onEachInput =
  ({ stylesheet, inputs, params = {} }: Pick<Row, 'stylesheet' | 'inputs' | 'params'>): Build =>
  (processor, clone, folder) => {
    for (const [index, input] of inputs.entries()) {
      const paths = { stylesheet: path.resolve(clone, stylesheet), source: larger(path.resolve(clone, input), folder) };
      processor.run({ ...paths, folder: path.join(folder, 'site', String(index + 1)), output: 'main', params });
    }
  };

const outputOf = (folder: string, step: number): string => path.join(folder, 'site', `step-${step}`);

/** Each stylesheet runs on the output of the one before. */
export const inTurn =
  (steps: string[], source: string): Build =>
  (processor, clone, folder) => {
    for (const [index, step] of steps.entries()) {
      const input = index === 0 ? path.resolve(clone, source) : outputOf(folder, index);
      processor.run({
        folder,
        stylesheet: path.resolve(clone, step),
        source: input,
        output: outputOf(folder, index + 1),
      });
    }
  };

/** The same, where the last output is a stylesheet, which is then run on each document. */
export const generating =
  (steps: string[], source: string, documents: string[]): Build =>
  (processor, clone, folder) => {
    inTurn(steps, source)(processor, clone, folder);
    onEachInput({ stylesheet: outputOf(folder, steps.length), inputs: documents })(processor, clone, folder);
  };

/** For a program with no source. In a parameter, CLONE stands for the URL of the clone. */
export const startingAt =
  (stylesheet: string, template: string, given: Record<string, string> = {}): Build =>
  (processor, clone, folder) => {
    const entries = Object.entries(given).map(([name, value]) => [
      name,
      value.replace('CLONE', pathToFileURL(clone).href),
    ]);
    const params = Object.fromEntries(entries);
    processor.run({ folder, stylesheet: path.resolve(clone, stylesheet), template, output: 'site/main', params });
  };

type Rest = Partial<Omit<Row, 'repository' | 'commit' | 'stylesheet' | 'inputs'>>;

/** Gives a function that makes rows of one repository. The peer is Saxon-HE, unless a row says otherwise. */
export const from =
  (repository: string, commit: string, common: Rest = {}) =>
  (stylesheet: string, inputs: string[], rest: Rest = {}): Row => ({
    repository,
    commit,
    stylesheet,
    inputs,
    peer: SAXON_HE,
    ...common,
    ...rest,
  });

export const inFolder = (folder: string, ...names: string[]): string[] => names.map((name) => `${folder}/${name}`);

/** For a project that does not run as it is cloned. `change` is given a copy of its folders. */
export const inCopy =
  (parts: string[], change: (copy: string) => void): NonNullable<Row['prepare']> =>
  (clone, copy) => {
    for (const part of parts) fs.cpSync(`${clone}/${part}`, `${copy}/${part}`, { recursive: true });
    change(copy);
    return copy;
  };
