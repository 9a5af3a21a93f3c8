// The linter's rule on the direction of imports, tried on imports that do not exist.
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

const isRefused = async (filePath, from) => {
  const [{ messages }] = await eslint.lintText(`export { x } from '${from}'\n`, { filePath })
  return messages.some(({ ruleId }) => ruleId === '@typescript-eslint/no-restricted-imports')
}

test.each([
  ['src/Redux/adapter/new.ts', '../../core/node/node.js'],
  ['src/Store/new.ts', '../core/read/find.js'],
  ['src/Codec/new.ts', '../internal/boundary.js'],
  ['src/Shape/differ/new.ts', '../../internal/operations/keys.js'],
  ['src/Shape/new.ts', '../Store/index.js'],
  ['src/Measure.ts', './Shape/index.js'],
  ['src/Store/new.ts', '../Shape/descriptor.js'],
  ['src/Codec/new.ts', '../saving/read.js'],
  ['src/Redux/undo/new.ts', '../../Timeline/layout.js'],
  ['src/Shape/new.ts', '../saving/index.js'],
  ['src/BTree/new.ts', '../Patch/index.js'],
  ['src/internal/new.ts', '../Order.js'],
  ['src/core/read/new.ts', '../../internal/types.js'],
  ['src/base/new.ts', '../core/node/node.js'],
  ['src/BTree/new.ts', 'fp-ts/Option'],
  ['src/Store/new.ts', 'node:fs'],
  ['src/Redux/new.ts', '@reduxjs/toolkit'],
])('%s may not import %s', async (file, from) => expect(await isRefused(file, from)).toBe(true))

test.each([
  ['src/Store/new.ts', '../internal/storedNodes.js'],
  ['src/Store/new.ts', '../Shape/private.js'],
  ['src/Redux/adapter/new.ts', '../../BTree/index.js'],
  ['src/BTree/new.ts', '../core/write/edit.js'],
  ['src/core/read/new.ts', '../node/order.js'],
])('%s may import %s', async (file, from) => expect(await isRefused(file, from)).toBe(false))
