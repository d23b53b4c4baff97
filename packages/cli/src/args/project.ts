import type { Given } from "pagepace/internal"
import type { Project } from "pagepace/sync"

/** The file that a project's command is about, and what its flags select and override. */
export const projectOf = (
  { only }: { readonly only?: ReadonlyArray<string> | undefined },
  { url, ...overrides }: Given
): { readonly file: string; readonly selection: Project.Selection } => ({
  file: typeof url === "string" ? url : "pagepace.yaml",
  selection: { only, overrides }
})
