import { pathToFileURL } from 'node:url';
import { XmlReader, XmlWriter } from '@resultdoc/xml';
import { folderWith } from './folders.js';

/** Reads in/in.xml of a new folder, and gives it as plain text. */
export function read(data, files = {}, settingsOf = () => ({}), warnings = []) {
  const folder = folderWith({ 'in/in.xml': data, ...files });
  const writer = new XmlWriter();
  const source = {
    name: 'in.xml',
    uri: pathToFileURL(`${folder}/in/in.xml`),
    onWarning: (text) => warnings.push(text),
  };
  new XmlReader(settingsOf(folder)).read(source, writer);
  return writer.output;
}
