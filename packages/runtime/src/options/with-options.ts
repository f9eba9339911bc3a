/**
 * The same as `{ ...options, ...more }`. V8 gives each result of that a hidden class of its own, so all code that reads it
 * stays slow, which a server with small requests notices.
 */
export const withOptions = <Given extends object, More extends object>(
  options: Given,
  more: More,
): Omit<Given, keyof More> & More => Object.assign({}, options, more);
