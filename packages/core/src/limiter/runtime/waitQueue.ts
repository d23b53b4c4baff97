/** What the queue needs of an entry. The links belong to the queue. */
export interface Queued<W> {
  readonly priority: number
  readonly cost: number
  previous: W | undefined
  next: W | undefined
}

interface Level<W> {
  readonly priority: number
  first: W | undefined
  last: W | undefined
  cost: number
}

/** Highest priority first, then first come first served. No operation walks the waiters. */
export class WaitQueue<W extends Queued<W>> {
  /** Lowest priority first, so that the busiest end of the array is the cheap one. */
  private readonly levels: Array<Level<W>> = []
  size = 0

  get first(): W | undefined {
    return this.size === 0 ? undefined : this.levels[this.levels.length - 1]?.first
  }

  after(waiter: W): W | undefined {
    return waiter.next ?? this.levels[this.indexOf(waiter.priority) - 1]?.first
  }

  /** The cost of all that would go before a newcomer of this priority. */
  costAhead(priority: number): number {
    let cost = 0
    for (let index = this.indexOf(priority); index < this.levels.length; index++) {
      cost += this.levels[index]?.cost ?? 0
    }
    return cost
  }

  add(waiter: W): void {
    const index = this.indexOf(waiter.priority)
    let level = this.levels[index]
    if (level?.priority !== waiter.priority) {
      level = { priority: waiter.priority, first: waiter, last: undefined, cost: 0 }
      this.levels.splice(index, 0, level)
    }
    if (level.last) level.last.next = waiter
    waiter.previous = level.last
    level.last = waiter
    level.cost += waiter.cost
    this.size++
  }

  /** The waiter must be in the queue. */
  remove(waiter: W): void {
    const index = this.indexOf(waiter.priority)
    const level = this.levels[index] as Level<W>
    const { previous, next } = waiter
    if (previous) previous.next = next
    else level.first = next
    if (next) next.previous = previous
    else level.last = previous
    waiter.previous = waiter.next = undefined
    level.cost -= waiter.cost
    if (level.first === undefined) this.levels.splice(index, 1)
    this.size--
  }

  /** The first level whose priority is at least this. */
  private indexOf(priority: number): number {
    let low = 0
    let high = this.levels.length
    while (low < high) {
      const middle = (low + high) >> 1
      if ((this.levels[middle] as Level<W>).priority < priority) low = middle + 1
      else high = middle
    }
    return low
  }
}
