import fs from 'node:fs';
import path from 'node:path';

/** A new folder that holds these files. Its name has a space, as users' folders do. */
export function folderWith(files = {}) {
  const folder = fs.mkdtempSync(path.join(process.env.RESULTDOC_TEST_SCRATCH, 'a case '));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

/** Every file below a folder, hidden ones too, by its path. */
export function filesIn(...parts) {
  const folder = path.join(...parts);
  const names = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }).sort() : [];
  const files = names.filter((name) => fs.lstatSync(path.join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]));
}

export const namesIn = (...parts) => Object.keys(filesIn(...parts));

export const countIn = (...parts) =>
  fs.existsSync(path.join(...parts)) ? fs.readdirSync(path.join(...parts)).length : 0;
