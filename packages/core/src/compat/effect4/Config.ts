import type * as Config4 from "effect4/Config"

export * from "effect4/Config"
export { Redacted as redacted, String as string } from "effect4/Config"

export type Config<A> = Config4.Config<A>
export declare namespace Config {
  type Wrap<A> = Config4.Wrap<A>
}
