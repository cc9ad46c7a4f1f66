// Writes the API's reply types as OpenAPI schemas. With --check, it only fails if they are outdated.
import fs from 'node:fs';
import ts from 'typescript';
import { inRoot } from './lib/project.mjs';
import { TypeSchemas } from './lib/type-schemas.mjs';

const SOURCE = inRoot('packages/replies/src/replies.ts');
const OUTPUT = inRoot('packages/replies/src/schemas.json');

const { config } = ts.readConfigFile(inRoot('tsconfig.base.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, inRoot());
const program = ts.createProgram([SOURCE], options);
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(
  checker.getSymbolAtLocation(program.getSourceFile(SOURCE)),
);

function rowsOf(tableName) {
  const table = checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === tableName));
  return table.getProperties().map((row) => [row.name, checker.getTypeOfSymbol(row)]);
}

/** A line for each schema, so that a change shows as the few lines that it touches. */
function linesOf(entries) {
  const lines = entries.map(([name, schema]) => `  "${name}": ${JSON.stringify(schema)}`);
  return `{\n${lines.sort().join(',\n')}\n}`;
}

const schemas = new TypeSchemas(checker);
for (const [name, type] of rowsOf('KindReplies')) schemas.component(name, type);
const routes = linesOf(rowsOf('Replies').map(([route, type]) => [route, schemas.of(type)]));
const text = `{"routes": ${routes}, "components": ${linesOf([...schemas.components])}}\n`;

if (!process.argv.includes('--check')) fs.writeFileSync(OUTPUT, text);
else if (fs.readFileSync(OUTPUT, 'utf8') !== text) {
  console.error('A reply has changed. Run `npm run replies`, and commit what it writes.');
  process.exitCode = 1;
}
