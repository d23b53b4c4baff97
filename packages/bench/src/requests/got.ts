import got from "got"

// By default got follows the Link header, and waits as Retry-After says.
for await (const item of got.paginate(process.argv[2] ?? "")) console.log(JSON.stringify(item))
