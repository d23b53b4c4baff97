import got from "got"
import { type Body, job, MOST_RETRIES, print } from "./job.js"

// got has no throttle. It pages one request at a time, and retries with Retry-After or backoff.
const pages = got.paginate<Body["listings"], Body>(job.url, {
  responseType: "json",
  retry: { limit: MOST_RETRIES },
  pagination: {
    transform: ({ body }) => [body.listings],
    paginate: ({ response }) => {
      const { page, pages } = response.body.pagination
      return page < pages && { searchParams: { page: page + 1 } }
    }
  }
})

for await (const listings of pages) print(listings)
