// For some faults the compiler gives no line: those in a type or a static expression, and those between declarations. Its
// reason then says enough for the model to find the element.
import type { Code } from '../stylesheet/code.js';
import type { Entry } from '../stylesheet/model.js';
import { XSL } from '../stylesheet/xslt-tree.js';

const NAMING = ['as', 'name', 'mode', 'default-mode', 'type'];

const staticCodeOf = ({ code }: Entry): Code[] => [...code.values()].filter(({ purpose }) => purpose.isStatic);

const mayFail = ({ trees, fault }: Code): boolean =>
  fault !== undefined || trees.some(({ kind }) => kind !== 'literal');

export function findSuspect(reason: string, entries: readonly Entry[]): Entry | undefined {
  const names = Array.from(
    reason.matchAll(/(?:Q\{[^{}]*\}|['"]|\b(?!xsl:)\w+:)([^\s'"(),]+)/g),
    ([, name = '']) => name,
  );
  const mentions = (text: string): boolean => text.split(/[^\p{L}\d._-]+/u).some((word) => names.includes(word));
  const instruction = /\bxsl:([a-z-]+)/.exec(reason)?.[1];
  const withStatic = entries.filter((entry) => staticCodeOf(entry).some(mayFail));
  return (
    entries.find(({ code }) => [...code.values()].some(({ text }) => reason.includes(`{${text}}`))) ??
    withStatic.find((entry) => staticCodeOf(entry).some(({ fault, text }) => fault || mentions(text))) ??
    entries.find(({ element }) =>
      element.attributes.some(({ name, value }) => NAMING.includes(name) && mentions(value)),
    ) ??
    entries.findLast(({ element }) => element.uri === XSL && element.local === instruction) ??
    (withStatic.length === 1 ? withStatic[0] : undefined)
  );
}
