/** The three forms of a date in HTTP. The last names no zone, and means GMT like the others. */
const DATES = [
  /^\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT$/,
  /^\w{6,9}, \d\d-\w{3}-\d\d \d\d:\d\d:\d\d GMT$/,
  /^\w{3} \w{3} [ \d]\d \d\d:\d\d:\d\d \d{4}$/,
];

/** The wait that a Retry-After header asks for. Undefined if it is malformed, or its date has passed. */
export function requestedDelay(header: string | null | undefined): number | undefined {
  const value = header?.trim() ?? '';
  if (/^\d+$/.test(value)) return Number(value) * 1000;
  if (!DATES.some((form) => form.test(value))) return undefined;
  const delay = Date.parse(value.replace(/(?: GMT)?$/, ' GMT')) - Date.now();
  return delay > 0 ? delay : undefined;
}
