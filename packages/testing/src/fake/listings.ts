/** A marketplace listing in the shape that Discogs gives. Its contents are made up. */
export interface Listing {
  readonly id: number
  readonly uri: string
  readonly status: string
  readonly condition: string
  readonly sleeve_condition: string
  readonly comments: string
  readonly ships_from: string
  readonly posted: string
  readonly allow_offers: boolean
  readonly audio: boolean
  readonly price: { readonly value: number; readonly currency: string }
  readonly seller: { readonly id: number; readonly username: string }
  readonly release: {
    readonly id: number
    readonly title: string
    readonly artist: string
    readonly description: string
    readonly format: string
    readonly label: string
    readonly catalog_number: string
    readonly year: number
    readonly thumbnail: string
  }
}

const ARTISTS = ["The Slow Readers", "Åsa Lindqvist", "Token Bucket", "Duo Façade", "Night Ferry"]
const TITLES = ["Second Wind", "Off Peak", "Low Tide", "Half Time", "Turn, Turn", "Idle", "Encore"]
const CONDITIONS = ["Mint (M)", "Near Mint (NM or M-)", "Very Good Plus (VG+)", "Very Good (VG)"]
const FORMATS = ["LP, Album", '12", Single', "CD, Album"]

const pick = (choices: ReadonlyArray<string>, id: number) => choices[id % choices.length] as string

/** The same id always gives the same listing, so none needs to be kept. */
export const listing = (id: number): Listing => {
  const artist = pick(ARTISTS, id)
  const title = pick(TITLES, id)
  const format = pick(FORMATS, id)
  return {
    id,
    uri: `https://www.example.com/sell/item/${id}`,
    status: "For Sale",
    condition: pick(CONDITIONS, id),
    sleeve_condition: pick(CONDITIONS, id + 1),
    comments: id % 9 === 0 ? "Light ring wear" : "",
    ships_from: "Netherlands",
    posted: `2024-0${1 + (id % 9)}-${10 + (id % 19)}T12:00:00-08:00`,
    allow_offers: id % 2 === 0,
    audio: false,
    price: { value: (500 + ((id * 137) % 4500)) / 100, currency: "EUR" },
    seller: { id: 1, username: "crate" },
    release: {
      id: 100_000 + id,
      title,
      artist,
      description: `${artist} - ${title} (${format})`,
      format,
      label: "Loopback Records",
      catalog_number: `LOOP-${id}`,
      year: 1960 + (id % 60),
      thumbnail: ""
    }
  }
}
