import { invalidOption } from '@resultdoc/core';
import type { Outline } from './outline.js';

const NAME = String.raw`[\p{L}_][\p{L}\p{N}\p{M}_.·-]*`;
const STEP = String.raw`(?:\*|(?:${NAME}:)?${NAME})`;
const PATH = new RegExp(`^(?://?)?${STEP}(?://?${STEP})*$`, 'u');

/** A name with no prefix matches under any prefix. */
function patternOf(step: string): string {
  if (step === '') return '(?:/[^/]+)*';
  return step === '*' ? '/[^/]+' : `/${step.includes(':') ? '' : '(?:[^/:]+:)?'}${step.replaceAll('.', '\\.')}`;
}

/** The path of the element whose children are gathered, such as `channel` or `/rss/channel`. */
export class MergePath {
  readonly text: string;
  readonly #pattern: RegExp;

  constructor(text: string) {
    if (typeof text !== 'string' || !PATH.test(text))
      throw invalidOption(`\`mergeAt\` needs a path of names, such as rss/channel, not "${text}"`);
    const fromRoot = text.startsWith('/') ? text : `//${text}`;
    this.text = text;
    this.#pattern = new RegExp(`^${fromRoot.split('/').slice(1).map(patternOf).join('')}$`, 'u');
  }

  /** How many of these names, which begin with the root's, lead to the first element that it matches. */
  depthIn(names: readonly string[]): number | undefined {
    const index = names.findIndex((_, last) => this.#pattern.test(`/${names.slice(0, last + 1).join('/')}`));
    return index < 0 ? undefined : index + 1;
  }

  /** The elements that it matches, but none that is inside another. */
  find(element: Outline, above = ''): Outline[] {
    const path = `${above}/${element.name}`;
    return this.#pattern.test(path) ? [element] : element.children.flatMap((child) => this.find(child, path));
  }
}
