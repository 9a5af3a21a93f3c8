// An app that has just started. Its modules are loaded and its database is open, and it loads the cities when told to.
import { ClassicLevel } from 'classic-level'
import { keepers } from './keepers.js'

const [name, folder] = process.argv.slice(2)
const db = new ClassicLevel(folder)
await db.open()
const keeper = (await keepers[name]([]))(db)

process.on('message', async () => process.send(await keeper.load()))
process.on('disconnect', () => db.close())
process.send('ready')
