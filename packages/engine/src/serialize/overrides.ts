import { invalidOption, nearestName } from '@resultdoc/core';
import { attributeName, isSerializationAttribute, SERIALIZATION_ATTRIBUTES } from './attributes.js';

/** Checks a caller's serialization properties, which may be in camel case, and gives them as xsl:output would have them. */
export function toOutputAttributes(overrides: Readonly<Record<string, unknown>> = {}): Record<string, string> {
  const entries = Object.entries(overrides).map(([key, value]) => {
    const name = key.includes('{') ? key.replace(/^\{/, 'Q{') : attributeName(key);
    if (!name.startsWith('Q{') && !isSerializationAttribute(name)) {
      const nearest = nearestName(name, SERIALIZATION_ATTRIBUTES);
      throw invalidOption(
        `There is no serialization property "${key}"${nearest ? `. Did you mean "${nearest}"?` : ''}`,
      );
    }
    return [name, Array.isArray(value) ? value.join(' ') : String(value)];
  });
  return Object.fromEntries(entries);
}
