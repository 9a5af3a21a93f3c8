// React Native's own transforms and way of resolving, with none of its polyfills.
const { resolve } = require('node:path')

const standIns = { 'node:assert': './assert.js', 'memory-level': './level.js' }
const root = resolve(__dirname, '../../../../..')

module.exports = {
  projectRoot: resolve(__dirname, '..'),
  watchFolders: [resolve(root, 'node_modules'), resolve(root, 'tooling/engines/node_modules')],
  reporter: { update: () => {} },
  maxWorkers: 2,
  transformer: { babelTransformerPath: require.resolve('@react-native/metro-babel-transformer') },
  resolver: {
    useWatchman: false,
    sourceExts: ['js', 'mjs', 'cjs', 'json'],
    resolverMainFields: ['react-native', 'browser', 'main'],
    unstable_conditionNames: ['react-native'],
    nodeModulesPaths: [resolve(root, 'tooling/engines/node_modules')],
    resolveRequest: (context, name, platform) =>
      name in standIns
        ? { type: 'sourceFile', filePath: resolve(__dirname, standIns[name]) }
        : context.resolveRequest(context, name, platform),
  },
}
