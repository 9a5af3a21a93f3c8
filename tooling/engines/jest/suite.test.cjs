const { suite } = require('../suite.cjs')

test.each(Object.keys(suite))('%s', (name) => suite[name]())
