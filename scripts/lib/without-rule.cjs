// A Jest transformer that compiles the source with one rule taken out. No file is changed.
const { createTransformer } = require('@swc/jest');
const RULES = require('./rules-to-take-out.cjs');

const swc = createTransformer({ jsc: { target: 'es2023', parser: { syntax: 'typescript' } } });

function withoutRule(source, path) {
  const changes = RULES[process.env.WITHOUT_RULE].filter(({ file }) => path.endsWith(file));
  return changes.reduce((changed, { from, to }) => changed.replace(from, to), source);
}

module.exports = {
  process: (source, path, options) => swc.process(withoutRule(source, path), path, options),
  getCacheKey: (source, path, options) => swc.getCacheKey(withoutRule(source, path), path, options),
};
