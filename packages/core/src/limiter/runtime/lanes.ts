import type { Lane } from "./lane.js"

const FIRST_SWEEP = 64

/** The lanes by key. Idle ones are dropped whenever the count has doubled, which needs no timer. */
export class Lanes {
  private readonly byKey = new Map<string, Lane>()
  private sweepAtSize = FIRST_SWEEP

  constructor(private readonly create: (key: string) => Lane) {}

  get(key: string): Lane {
    const known = this.byKey.get(key)
    if (known !== undefined) return known
    if (this.byKey.size >= this.sweepAtSize) this.sweep()
    const lane = this.create(key)
    this.byKey.set(key, lane)
    return lane
  }

  all(): ReadonlyArray<Lane> {
    return Array.from(this.byKey.values())
  }

  private sweep(): void {
    for (const [key, lane] of this.byKey) if (lane.isIdle()) this.byKey.delete(key)
    this.sweepAtSize = Math.max(FIRST_SWEEP, 2 * this.byKey.size)
  }
}
