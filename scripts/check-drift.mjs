import { missingSql } from './lib/schema-diff.mjs';

const sql = await missingSql();
if (sql) {
  console.error(`The migrations do not match prisma/schema. They lack:\n\n${sql}`);
  console.error('Write it with: npm run migration -- NAME');
  process.exitCode = 1;
} else {
  console.log('The migrations match the schema.');
}
