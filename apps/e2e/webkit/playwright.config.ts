import { defineConfig } from '@playwright/test';

// Playwright only runs the test. It cannot drive a WebKit that it did not build itself.
export default defineConfig({
  outputDir: '../test-results/webkit',
  reporter: 'list',
  timeout: 900_000,
  expect: { timeout: 60_000 },
});
