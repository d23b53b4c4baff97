import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"

/** A page of the documentation. */
export interface Page {
  /** Such as `docs/reference/client.md`. */
  readonly page: string
  readonly markdown: string
}

/** A fenced block of the documentation. */
export interface Block {
  /** Such as `docs/reference/client.md:12`. */
  readonly place: string
  readonly page: string
  readonly language: string
  /** From a first line such as `// app.ts`. The page's other samples can import it. */
  readonly name: string | undefined
  /** From a first line such as `# pagepace.yaml` or `// server.mjs`. The page's commands can use it. */
  readonly file: string | undefined
  readonly code: string
}

/** The fenced blocks of one page, including those indented in a list. */
export const blocksIn = ({ page, markdown }: Page): Array<Block> =>
  Array.from(markdown.matchAll(/^( *)(`{3,}|~{3,})(.*)\n([\s\S]*?)^ *\2 *$/gm), (match) => {
    const [, indent = "", , language = "", code = ""] = match
    return {
      place: `${page}:${markdown.slice(0, match.index).split("\n").length}`,
      page,
      language: language.trim(),
      name: /^ *\/\/ ([\w.-]+)\.[jt]s\n/.exec(code)?.[1],
      file: /^ *(?:#|\/\/) ([\w.-]+\.(?:yaml|mjs))\n/.exec(code)?.[1],
      code: code.replace(new RegExp(`^${indent}`, "gm"), "")
    }
  })

/** A page with the lines of its fenced blocks left blank. */
export const withoutBlocks = (markdown: string): string =>
  markdown.replace(/^ *(`{3,}|~{3,})[\s\S]*?^ *\1 *$/gm, (block) => block.replace(/.+/g, ""))

/** README.md and every page under docs/. */
export const readPages = (root: string): Array<Page> =>
  [
    "README.md",
    ...readdirSync(join(root, "docs"), { recursive: true }).map((name) => `docs/${name}`)
  ]
    .filter((page) => page.endsWith(".md") && existsSync(join(root, page)))
    .map((page) => ({ page, markdown: readFileSync(join(root, page), "utf8") }))

/** A guide's commands build on each other, and start their own servers. */
export const isGuide = ({ page }: { readonly page: string }): boolean =>
  page.startsWith("docs/guides/")

/** The commands of a shell block, with continued lines joined and comments dropped. */
export const commandsIn = (script: string): Array<string> =>
  script
    .replace(/\\\n\s*/g, "")
    .replace(/\|\n\s*/g, "| ")
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"))

/** `run` here; `elsewhere` in the install tests and CI; `unknown` fails, so that none is skipped. */
export const kindOf = (command: string): "run" | "elsewhere" | "unknown" => {
  if (/^(\w+=\S* )*(npx )?pagepace( |$)/.test(command)) return "run"
  // Writes a file for the next command to read.
  if (/^(echo|printf) .* > [\w.-]+$/.test(command)) return "run"
  return /^(npm|git) /.test(command) ? "elsewhere" : "unknown"
}
