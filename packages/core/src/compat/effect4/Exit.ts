import * as Exit from "effect4/Exit"

export * from "effect4/Exit"

export const exists = <A, E>(self: Exit.Exit<A, E>, test: (value: A) => boolean): boolean =>
  Exit.isSuccess(self) && test(self.value)
