/**
 * A question about the world, on whose answer a result depends. `file` asks for a file's content, `kind` whether it is
 * a file, a folder or absent, `stat` for its size, time and mode, `time` for the time of day, and `unseen` stands for
 * whatever cannot be asked.
 */
export type Probe =
  | [kind: 'file' | 'kind' | 'size' | 'stat', path: string]
  | [kind: 'listing', folder: string, filePattern: string, patternFlags: string, withFolders: boolean]
  | [kind: 'environment', name: string]
  | [kind: 'today']
  | [kind: 'time']
  | [kind: 'unseen', why: string];

/** A probe as JSON, and what it found. */
export type Dependency = [probe: string, answer: string];

/** Is told what is looked at, before it is read, and also if it turns out not to be there. */
export interface Tracker {
  note(probe: Probe): void;
  /** Notes the content of a local file. Any other URI is never read. */
  noteFile(uri: URL): void;
  /**
   * For whatever is cached. Runs `action`, and returns a function that notes the same reads again, for each later use
   * of the cache.
   */
  remember<T>(action: () => T): [result: T, noteAgain: () => void];
  /** For what every later transformation shares: all that `action` notes counts for them too. */
  forAll<T>(action: () => T): T;
}

export const NO_TRACKER: Tracker = {
  note() {},
  noteFile() {},
  remember: (action) => [action(), () => {}],
  forAll: (action) => action(),
};
