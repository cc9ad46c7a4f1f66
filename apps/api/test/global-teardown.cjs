module.exports = () => globalThis.templateDatabase.close();
