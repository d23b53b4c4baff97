import type * as Metric4 from "effect4/Metric"

export * from "effect4/Metric"

export declare namespace Metric {
  type Counter<A extends number> = Metric4.Counter<A>
  type Gauge<A extends number> = Metric4.Gauge<A>
}
