// The versions of packages, and ranges of them. XSLT 3.0, section 3.5.1.
import { NC_NAME } from '@resultdoc/xml';

export interface Version {
  numbers: bigint[];
  /** What follows the hyphen in 2.0-beta. */
  label: string | undefined;
}

const VERSION = new RegExp(String.raw`^(\d+(?:\.\d+)*)(?:-(${NC_NAME}))?$`, 'u');

/** Undefined if it is no version. */
export function parseVersion(text: string): Version | undefined {
  const [, numbers, label] = VERSION.exec(text.trim()) ?? [];
  if (numbers === undefined) return undefined;
  return { numbers: numbers.split('.').map(BigInt), label };
}

const compare = <T>(a: T, b: T): number => Number(a > b) - Number(a < b);

function compareNumbers(a: Version, b: Version, count: number): number {
  const orders = Array.from({ length: count }, (_, index) => compare(a.numbers[index] ?? 0n, b.numbers[index] ?? 0n));
  return orders.find((order) => order !== 0) ?? 0;
}

export function compareVersions(a: Version, b: Version): number {
  const byNumbers = compareNumbers(a, b, Math.max(a.numbers.length, b.numbers.length));
  if (byNumbers !== 0) return byNumbers;
  // 2.0-beta comes before 2.0.
  if (a.label === undefined || b.label === undefined) return compare(a.label === undefined, b.label === undefined);
  return compare(a.label, b.label);
}

export type Range = (version: Version) => boolean;

/** Gives a function that orders a version against `1.2`, or against all that `1.2.*` stands for. */
function parseBound(text: string): ((version: Version) => number) | undefined {
  const isPrefix = text.endsWith('.*');
  const bound = parseVersion(isPrefix ? text.slice(0, -2) : text);
  if (!bound) return undefined;
  if (isPrefix && bound.label === undefined) return (version) => compareNumbers(version, bound, bound.numbers.length);
  return (version) => compareVersions(version, bound);
}

function parseOneRange(text: string): Range | undefined {
  if (text.endsWith('+')) {
    const lowest = parseVersion(text.slice(0, -1));
    return lowest && ((version) => compareVersions(version, lowest) >= 0);
  }
  const [, from, to] = /^(?:(\S+)\s+)?to\s+(\S+)$/.exec(text) ?? [];
  const order = parseBound(to ?? text);
  if (!order) return undefined;
  if (to === undefined) return (version) => order(version) === 0;
  if (from === undefined) return (version) => order(version) <= 0;
  const lowest = parseVersion(from);
  return lowest && ((version) => compareVersions(version, lowest) >= 0 && order(version) <= 0);
}

/** Undefined if it is no range. */
export function parseRange(text: string): Range | undefined {
  if (text.trim() === '*') return () => true;
  const ranges = text.split(',').map((part) => parseOneRange(part.trim()));
  return ranges.includes(undefined) ? undefined : (version) => ranges.some((range) => range?.(version));
}
