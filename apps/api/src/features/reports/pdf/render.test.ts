import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Piscina } from 'piscina';
import { pagesOf } from '../../../../test/pdf';

const ROOT = path.resolve(__dirname, '../../../../../..');
let folder: string, worker: Piscina;

const printed = (name: string, job: unknown): Promise<Uint8Array> => worker.run(job, { name });

beforeAll(() => {
  // Under the project, so that it finds the packages that are not bundled.
  const cache = path.join(ROOT, 'node_modules/.cache');
  fs.mkdirSync(cache, { recursive: true });
  folder = fs.mkdtempSync(path.join(cache, 'render-'));
  const build = `import { bundle } from './apps/cli/bundle.mjs';
    await bundle({ render: 'apps/api/test/render.worker.ts' }, process.argv[1]);`;
  execFileSync(process.execPath, ['--input-type=module', '--eval', build, folder], { cwd: ROOT });
  worker = new Piscina({ filename: path.join(folder, 'render.js'), maxThreads: 1 });
}, 120_000);

afterAll(async () => {
  await worker.destroy();
  fs.rmSync(folder, { recursive: true });
});

test.each([
  ['paragraph', 1],
  ['banner', 1],
  ['facts', 2],
  ['short table', 6],
  ['long table', 12],
  ['bare table', 20],
  ['row taller than a page', 29],
])(
  'wherever a %s begins, no page is blank or ends in a heading, and nothing is lost',
  async (shape, lines) => {
    const step = shape === 'row taller than a page' ? 24 : 3;
    const heights = Array.from({ length: 168 / step }, (_each, index) => index * step);
    const pages = await pagesOf(await printed('atEveryHeight', { shape, heights }));
    expect(pages.length).toBeGreaterThan(heights.length);
    expect(pages.filter((page) => !/(body|top)$/.test(page.trim()))).toEqual([]);
    expect(pages.join(' ').match(/body/g)).toHaveLength(lines * heights.length);
  },
  120_000,
);

test('names in Chinese, Japanese and Korean are text, wherever they stand', async () => {
  const names = { header: '臺灣預鑄', footer: '김민준', cell: '李伟 Li 😀', bold: 'さくら髙橋' };
  const pdf = await printed('withNames', names);
  const [first, second] = (await pagesOf(pdf)).map((page) => page.replaceAll(' ', ''));
  expect(first).toBe('Name李伟Li[U+1F600]김민준');
  expect(second).toBe('Byさくら髙橋臺灣預鑄김민준');
  expect(pdf.length).toBeLessThan(60_000);
}, 120_000);

test('a report with no such name holds no other font, and what is invisible is shown', async () => {
  const names = { header: 'Đặng', footer: 'Иван', cell: 'a\u202eb\u3164', bold: 'Peña' };
  const pdf = await printed('withNames', names);
  expect((await pagesOf(pdf))[0]).toContain('a[U+202E]b[U+3164]');
  expect(Buffer.from(pdf).includes('Noto')).toBe(false);
}, 120_000);

test('a label prints a name in Chinese, and cuts short what would run off it', async () => {
  const label = { path: '/', name: '梁一', lines: ['预制'.repeat(30)] };
  const [page] = await pagesOf(await printed('labelled', label));
  expect(page.replaceAll(' ', '')).toMatch(/^梁一(预制){5,12}预?…$/);
}, 120_000);
