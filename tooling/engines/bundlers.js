// Production builds by three bundlers. Each takes the path of a program, and returns the minified code as an ES module.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import * as esbuild from 'esbuild'
import * as vite from 'vite'
import webpack from 'webpack'

export const bundlers = {
  esbuild: async (entry) => {
    const options = { entryPoints: [entry], bundle: true, minify: true, format: 'esm', write: false }
    return (await esbuild.build(options)).outputFiles[0].text
  },

  webpack: async (entry) => {
    const output = { path: join(dirname(entry), 'webpack'), filename: 'main.js' }
    const stats = await promisify(webpack)({ mode: 'production', entry, output })
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
    return readFileSync(join(output.path, output.filename), 'utf8')
  },

  Vite: async (entry) => {
    const build = { write: false, modulePreload: false, rolldownOptions: { input: entry } }
    const { output } = await vite.build({ root: dirname(entry), configFile: false, logLevel: 'error', build })
    return output[0].code
  },
}
