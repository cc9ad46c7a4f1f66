import { Option } from 'commander';

/** The `--data` of every command that opens a database. */
export function dataOption(): Option {
  return new Option('--data <dir>', 'the data folder')
    .env('CASTBOOK_DATA')
    .default('./castbook-data');
}
