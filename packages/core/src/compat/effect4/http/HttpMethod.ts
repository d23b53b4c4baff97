export type HttpMethod = string
