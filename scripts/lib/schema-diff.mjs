import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';
import { readSchemaFiles } from './prisma-client.mjs';
import { createScratchDatabase } from './scratch-database.mjs';

const TYPE = { char: 18, name: 19, text: 25, chars: 1002, names: 1003, texts: 1009 };

/** The adapter rejects these types of the catalogue, so they are passed off as text. */
const READ_AS = {
  [TYPE.char]: TYPE.text,
  [TYPE.name]: TYPE.text,
  [TYPE.chars]: TYPE.texts,
  [TYPE.names]: TYPE.texts,
};

/** Prisma's schema engine in its WebAssembly build, which needs no download. */
async function loadEngine() {
  const folder = path.dirname(createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm'));
  const wasm = fs.readFileSync(path.join(folder, 'schema_engine_bg.wasm'));
  const { instance } = await WebAssembly.instantiate(wasm, { './schema_engine_bg.js': bindings });
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: console.error };
}

function catalogueAdapter(pool) {
  const characterColumns = new Set();
  const query = pool.query.bind(pool);
  pool.query = async (...args) => {
    const result = await query(...args);
    for (const field of result.fields ?? []) {
      if (field.dataTypeID === TYPE.char) characterColumns.add(field.name);
      field.dataTypeID = READ_AS[field.dataTypeID] ?? field.dataTypeID;
    }
    return result;
  };

  const factory = new PrismaPg(pool);
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (statement) => {
      const result = await queryRaw(statement);
      result.columnNames.forEach((name, index) => {
        if (characterColumns.has(name)) result.columnTypes[index] = ColumnTypeEnum.Character;
      });
      return result;
    };
    return adapter;
  };
  return bindMigrationAwareSqlAdapterFactory(factory);
}

/** The SQL that the migrations lack to match `prisma/schema`, or nothing if they match it. */
export async function missingSql() {
  await loadEngine();
  const files = readSchemaFiles();
  const database = await createScratchDatabase();
  const pool = new pg.Pool({ connectionString: database.url }).on('error', () => undefined);
  try {
    const datamodels = files.map((file) => [file.path, file.content]);
    const engine = await bindings.SchemaEngine.new(
      { datamodels },
      () => {},
      catalogueAdapter(pool),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? undefined : `${stdout.trim()}\n`;
  } finally {
    await pool.end();
    await database.close();
  }
}
