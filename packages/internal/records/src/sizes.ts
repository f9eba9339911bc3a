import { invalidOption } from '@resultdoc/core';

const UNITS: Record<string, number> = {
  '': 1,
  b: 1,
  kb: 1e3,
  mb: 1e6,
  gb: 1e9,
  kib: 2 ** 10,
  mib: 2 ** 20,
  gib: 2 ** 30,
};

/** A size such as 2000, 50MB or 1.5 GiB, in bytes. */
export function parseSize(size: number | string, option: string): number {
  const [, number, unit = ''] = /^\s*(\d+(?:\.\d+)?)\s*([kmg]i?b|b)?\s*$/i.exec(String(size)) ?? [];
  // Rounded first, as 8.2 times a million is a little less than 8,200,000.
  const bytes = Math.floor(Number((Number(number) * (UNITS[unit.toLowerCase()] as number)).toFixed(3)));
  if (bytes >= 1) return bytes;
  throw invalidOption(`${option} must be a number of bytes, or have kB, MB, GB, KiB, MiB or GiB. It is "${size}"`);
}
