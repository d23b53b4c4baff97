import * as fs from "node:fs"
import { describe, expect, it } from "vitest"
import {
  brokenPage,
  idsIn,
  pageOf,
  range,
  resultOf,
  scratch,
  startApi,
  until,
  useCommand
} from "./support.js"

const { run, start } = useCommand()

/** A job that has failed at its fourth page of five, and would now succeed. */
const failedJob = async (flags = ["--resume"]) => {
  const folder = scratch()
  const fault = brokenPage(4)
  const api = await startApi(fault)
  const job = [
    "get",
    `${api.url}?token=swordfish&team=opensesame`,
    "-H",
    "Authorization: hunter2",
    "-o",
    "out"
  ]
  expect((await run([...job, ...flags], folder)).code).toBe(1)
  fault.mend()
  const seen = api.served().length
  const pagesSince = () =>
    api
      .served()
      .slice(seen)
      .map(({ url }) => pageOf(url))
  return { api, folder, job, resume: [...job, "--resume"], pagesSince }
}

describe("going on", () => {
  it.each([[["--resume"]], [[]]])("starts at the page that failed a run with %j", async (flags) => {
    const { folder, resume, pagesSince } = await failedJob(flags)
    expect(folder.read("out.checkpoint")).not.toMatch(/swordfish|hunter2|opensesame/)
    const { code, stderr } = await run(resume, folder)
    expect(idsIn(folder.read("out"))).toEqual(range(1, 250))
    expect(pagesSince().sort()).toEqual([4, 5])
    expect(stderr).toMatch(/250 items from 5 pages.*resumed after 150 items/)
    expect(code).toBe(0)
  })

  it("does nothing to a finished job, and says so", async () => {
    const { folder, resume, pagesSince } = await failedJob()
    await run(resume, folder)
    const { code, stderr } = await run(resume, folder)
    expect(stderr).toContain("out is already complete, with 250 items")
    expect(idsIn(folder.read("out"))).toEqual(range(1, 250))
    expect({ code, requests: pagesSince().length }).toEqual({ code: 0, requests: 2 })
  })

  it("starts afresh when what was fetched has been deleted", async () => {
    const { folder, resume } = await failedJob()
    fs.rmSync(folder.at("out.partial"))
    expect((await run(resume, folder)).stderr).toContain("starts afresh")
    expect(idsIn(folder.read("out"))).toEqual(range(1, 250))
  })

  it("starts afresh without --resume, and warns", async () => {
    const { folder, job } = await failedJob()
    expect((await run(job, folder)).stderr).toContain("--resume was not given")
    expect(idsIn(folder.read("out"))).toEqual(range(1, 250))
    expect(folder.list()).toEqual(["out"])
  })

  it("follows a Ctrl-C during a wait, which says how; till then the job is held", async () => {
    const folder = scratch()
    const api = await startApi()
    const job = ["get", api.url, "-o", "out", "--resume"]
    const child = start([...job, "--rate", "2/h"], folder)
    const interrupted = resultOf(child)
    await until(() => folder.list().includes("out.checkpoint"))

    const rival = await run(job, folder)
    expect(rival.stderr).toContain(`in use by process ${child.pid}`)
    expect(rival.code).toBe(1)

    child.kill("SIGINT")
    const { code, stderr } = await interrupted
    expect(stderr).toMatch(/Interrupted\.\n.*To resume, run the same command again\.\n$/)
    expect(code).toBe(130)
    await run(job, folder)
    expect(idsIn(folder.read("out"))).toEqual(range(1, 250))
  })
})

describe("refusing, with the files left as they are", () => {
  type Job = Awaited<ReturnType<typeof failedJob>>
  const otherRequest = ({ api }: Job) => ["get", `${api.url}?q=1`, "-o", "out", "--resume"]
  const after = (change: (job: Job) => unknown) => async (job: Job) => {
    await change(job)
    return job.resume
  }

  it.each<[string, (job: Job) => Array<string> | Promise<Array<string>>, RegExp]>([
    ["another request", otherRequest, /different request/],
    [
      "another request for a finished job",
      (job) => run(job.resume, job.folder).then(() => otherRequest(job)),
      /different request/
    ],
    ["another format", ({ resume }) => [...resume, "--format=json"], /begun with --format ndjson/],
    ["a damaged checkpoint", after(({ folder }) => folder.write("out.checkpoint", "{")), /damaged/],
    ["a shortened file", after(({ folder }) => folder.write("out.partial", "{}\n")), /is shorter/]
  ])("%s", async (_, prepare, message) => {
    const job = await failedJob()
    const args = await prepare(job)
    const state = () => [job.folder.list().map(job.folder.read), job.api.served().length]
    const before = state()
    const { code, stderr } = await run(args, job.folder)
    expect(stderr).toMatch(message)
    expect(state()).toEqual(before)
    expect(code).toBe(1)
  })
})
