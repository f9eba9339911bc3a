// Follows an error on its way out of a traced stylesheet.
import type { RuntimeFunctions } from '../../runtime-names.js';
import { saxon } from '../../saxon.js';

/** The sites that the latest error has passed, the innermost first. */
let passed: number[] = [];
/** Its code and description. An earlier error that differs in them was caught by the stylesheet. */
let latest = '';
/** For each xsl:choose, the last of its xsl:when that was reached. */
const reached = new Map<number, number>();

export const runtime = {
  Reached(choose: number, when: number) {
    reached.set(choose, when);
    return true;
  },
  Unwound(site: number, name: string, description: string) {
    if (latest !== `${name} ${description}`) passed = [];
    latest = `${name} ${description}`;
    passed.push(reached.get(site) ?? site);
    throw new (saxon().XError)(description, name);
  },
  Caught() {
    latest = '';
    return null;
  },
} satisfies RuntimeFunctions;

/** Gives the sites that the latest error has passed, and forgets them. */
export function takePassedSites(): number[] {
  const sites = passed;
  passed = [];
  latest = '';
  reached.clear();
  return sites;
}
