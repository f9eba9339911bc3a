import { declarations, NO_SCOPE, type XmlElement, type XmlHandler } from '@resultdoc/xml';

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escaped = (text: string): string =>
  text.replace(/[&<>"\t\n\r]/g, (sign) => NAMED[sign] ?? `&#${sign.charCodeAt(0)};`);

/** Writes the form that the suite's expected outputs have, but for their notations. */
export class CanonicalWriter implements XmlHandler {
  output = '';
  readonly #scopes = [NO_SCOPE];

  open({ name, attributes, scope }: XmlElement): void {
    const all = [
      ...attributes.map(({ name, value }) => [name, value]),
      ...declarations(scope, this.#scopes.at(-1) ?? NO_SCOPE),
    ];
    const sorted = all.sort(([a = ''], [b = '']) => (a < b ? -1 : 1));
    this.output += `<${name}${sorted.map(([key, value = '']) => ` ${key}="${escaped(value)}"`).join('')}>`;
    this.#scopes.push(scope);
  }

  close({ name }: XmlElement): void {
    this.output += `</${name}>`;
    this.#scopes.pop();
  }

  text(text: string): void {
    this.output += escaped(text);
  }

  comment(): void {}

  instruction(target: string, data: string): void {
    this.output += `<?${target} ${data}?>`;
  }
}
