// Runs a program on the source in a Node process of its own.
import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'

/** What the program, in CommonJS, printed. It throws if the process fails, or does not end. */
export const printedBy = (program: string, env = {}): string => {
  const { outputFiles } = buildSync({
    stdin: { contents: program, resolveDir: '.' },
    alias: { 'fp-ts-btree': './src' },
    packages: 'external',
    platform: 'node',
    bundle: true,
    write: false,
  })
  return execFileSync(process.execPath, { input: outputFiles[0].text, env, encoding: 'utf8', timeout: 120_000 })
}
