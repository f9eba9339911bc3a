import { expect } from 'vitest';
import { module, outputs } from './xslt.js';

/** The attributes of a principal module that is compiled without some optimizations. */
export const without = (names) => `xmlns:test="urn:resultdoc:test" test:without="${names}"`;

/** Runs declarations with the optimizations and without any, expects the same, and gives the texts. */
export async function bothWays(top, options, attributes = 'version="3.0" xmlns:f="urn:f"') {
  const run = async (more) => {
    const messages = [];
    const onMessage = ({ text }) => messages.push(text);
    const stylesheet = module(`<xsl:output method="text"/>${top}`, `${attributes} ${more}`);
    return { texts: Object.values(await outputs(stylesheet, { onMessage, ...options })), messages };
  };
  const [optimized, plain] = await Promise.all(['', without('all')].map(run));
  expect(optimized).toEqual(plain);
  return optimized;
}

/**
 * Gives how often the engine reads a pointer from one node of the input to the next, with the optimizations and without. That
 * shows how the work grows, and needs no clock.
 */
export async function stepsTaken(top, input, attributes = 'version="3.0" xmlns:f="urn:f"') {
  let steps = 0;
  globalThis.watchSteps = (root) => {
    const nodes = [root];
    for (const node of nodes) for (let child = node.firstChild; child; child = child.nextSibling) nodes.push(child);
    for (const node of nodes)
      for (const name of ['nextSibling', 'previousSibling', 'attributes']) {
        const value = node[name];
        Object.defineProperty(node, name, { get: () => ++steps && value });
      }
    return true;
  };
  const start =
    '<xsl:template match="/"><xsl:if test="Q{http://saxonica.com/ns/globalJS}watchSteps(.)"><xsl:apply-templates select="*/*"/></xsl:if></xsl:template>';
  try {
    const runs = [];
    for (const more of ['', without('all')]) {
      steps = 0;
      const texts = await outputs(module(start + top, `${attributes} ${more}`), { inputs: input, jobs: 1 });
      runs.push({ texts, steps });
    }
    expect(runs[0].texts).toEqual(runs[1].texts);
    return { optimized: runs[0].steps, plain: runs[1].steps };
  } finally {
    delete globalThis.watchSteps;
  }
}
