// Stores each result as a row. A run is one transaction, so a reader sees all of its results or none.
import sqlite from 'node-sqlite3-wasm';
import {
  alreadyExists,
  checkIfExists,
  contentType,
  dataOf,
  type IfExists,
  nameBelow,
  perRun,
  type ResultDocumentResolver,
  type WriteStatus,
} from 'resultdoc';

export interface SqliteOptions {
  file?: string;
  ifExists?: IfExists;
}

function begin(file: string): sqlite.Database {
  const database = new sqlite.Database(file);
  try {
    database.exec('BEGIN IMMEDIATE');
    database.exec(
      'CREATE TABLE IF NOT EXISTS results (path TEXT PRIMARY KEY, type TEXT NOT NULL, body BLOB NOT NULL, source TEXT)',
    );
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

export default function sqlitePlugin({ file = 'results.db', ...options }: SqliteOptions = {}): ResultDocumentResolver {
  const ifExists = checkIfExists(options.ifExists);
  const stateOf = perRun((): { database?: sqlite.Database } => ({}));
  return {
    baseUri: new URL('sqlite:/results/'),
    ifExists,
    open(run) {
      stateOf(run).database = begin(file);
    },
    check: (request) => nameBelow(request),
    resolve: (request) => ({
      write(document): WriteStatus {
        const database = stateOf(request.run).database as sqlite.Database;
        const path = nameBelow(request);
        const isTaken = ifExists !== 'overwrite' && database.get('SELECT 1 FROM results WHERE path = ?', path) !== null;
        if (isTaken) return alreadyExists(`${path} in ${file}`, ifExists);
        const row = [path, contentType(request.properties), Buffer.from(dataOf(document)), request.source ?? null];
        database.run('INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?)', row);
        return 'written';
      },
    }),
    close({ run, status }) {
      const { database } = stateOf(run);
      try {
        database?.exec(status === 'completed' || status === 'partial' ? 'COMMIT' : 'ROLLBACK');
      } finally {
        database?.close();
      }
    },
  };
}
