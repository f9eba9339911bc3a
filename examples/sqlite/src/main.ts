// Cuts a book into pages, stamps each one, and stores them in a database.
import fs from 'node:fs';
import sqlite from 'node-sqlite3-wasm';
import { createDocument, transform, wrapResolver } from 'resultdoc';
import sqlitePlugin from './sqlite-plugin.js';

const out = process.argv[2] ?? 'out';
const file = `${out}/book.db`;
fs.mkdirSync(out, { recursive: true });

const resolver = wrapResolver(sqlitePlugin({ file }), (result) =>
  result.properties.method === 'html'
    ? { ...result, document: createDocument({ text: `${result.document.text}<!-- stored -->` }) }
    : result,
);
await transform({ stylesheet: '../book/pages.xsl', inputs: '../book/book.xml', resolver });

const database = new sqlite.Database(file);
for (const { path, type } of database.all('SELECT path, type FROM results ORDER BY path')) console.log(path, type);
database.close();
