import { ResultDocError } from '../contract/reports-and-errors.js';
import { nearestName } from './nearest-name.js';

/** Each option that a resolver has, and the type that it must have. */
export type OptionTypes<Options> = Record<keyof Options, 'boolean' | 'number' | 'any'>;

function checkOption(owner: string, name: string, value: unknown, types: Record<string, string>): string | undefined {
  if (!Object.hasOwn(types, name)) {
    const nearest = nearestName(name, Object.keys(types));
    const advice = nearest ? `Did you mean "${nearest}"?` : `It has: ${Object.keys(types).join(', ') || 'none'}`;
    return `${owner} has no option "${name}". ${advice}`;
  }
  if (types[name] === 'any' || typeof value === types[name]) return undefined;
  const advice = typeof value === 'string' ? `. On the command line, write ${name}:=${value}` : '';
  return `The option "${name}" of ${owner} must be a ${types[name]}, and is the ${typeof value} "${value}"${advice}`;
}

/** Throws RDOP0001 for an option that is unknown or has the wrong type. */
export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  types: OptionTypes<Options>,
): void {
  for (const [name, value] of Object.entries(options)) {
    const fault = value === undefined ? undefined : checkOption(owner, name, value, types);
    if (fault) throw new ResultDocError('RDOP0001', fault);
  }
}
