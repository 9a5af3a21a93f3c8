// Stands in for memory-level, which needs Node's modules and a TextEncoder. It has what `Store.Database` asks for.
export class MemoryLevel {
  records = new Map()

  async get(key) {
    return this.records.get(key)
  }

  async getMany(keys) {
    return keys.map((key) => this.records.get(key))
  }

  async batch(operations) {
    for (const { type, key, value } of operations) {
      if (type === 'put') this.records.set(key, value)
      else this.records.delete(key)
    }
  }

  keys({ gte, lt }) {
    return { all: async () => [...this.records.keys()].filter((key) => key >= gte && key < lt).sort() }
  }
}
