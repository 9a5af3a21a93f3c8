import { report } from '../report.mjs'
import { suite } from '../suite.cjs'

report(suite).then(print)
