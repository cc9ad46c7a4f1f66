module.exports = async () => {
  const { setUp } = await import('../../../scripts/lib/jest-setup.mjs');
  globalThis.templateDatabase = await setUp();
};
