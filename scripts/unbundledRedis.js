// Stands for ioredis in `pagepace/promise`. Like the database drivers, it loads by a name that no
// bundler follows, so that only a project with `redis` needs it.
import { createRequire } from "node:module"

export const { Cluster, Redis } = createRequire(import.meta.url)("ioredis")
