import { defineConfig } from '@playwright/test';
import tests from '../playwright.config';

export default defineConfig(tests, {
  testDir: '.',
  testMatch: '*.pictures.ts',
  outputDir: '../test-results/pictures',
  retries: 0,
  workers: 1,
  use: { colorScheme: 'light', contextOptions: { reducedMotion: 'reduce' } },
});
