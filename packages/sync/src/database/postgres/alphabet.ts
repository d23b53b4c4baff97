/**
 * The characters that a database's encoding has. One that it lacks is stored as its JSON escape, so
 * `€` is `\u20ac` in LATIN1, and is read back as itself.
 */

export interface Alphabet {
  /** For a parameter that is text. */
  readonly toText: (text: string) => string
  /** For a parameter that the server parses as JSON or as an array, and so would undo the escape. */
  readonly toJson: (json: string) => string
  readonly fromText: (text: string) => string
}

const same = (text: string): string => text

/** That of UTF8, and of SQL_ASCII, which takes any bytes. */
export const WHOLE: Alphabet = { toText: same, toJson: same, fromText: same }

/** Tries each character, which takes a moment. No encoding of one byte has any beyond U+25FF. */
export const FIND_LETTERS = `do $$
declare
  letters text := '';
  width integer := pg_encoding_max_length(pg_char_to_encoding(getdatabaseencoding()));
begin
  for code in 128 .. case when width = 1 then 9727 else 65533 end loop
    begin
      letters := letters || convert_from(decode(to_hex(case when code < 2048
        then 49280 + (code >> 6 << 8) + (code & 63)
        else 14712960 + (code >> 12 << 16) + (((code >> 6) & 63) << 8) + (code & 63) end), 'hex'), 'UTF8');
    exception when data_exception then null;
    end;
  end loop;
  perform set_config('pagepace.letters', letters, false);
end $$`

export const SELECT_LETTERS = "select current_setting('pagepace.letters')"

/** The alphabet of ASCII and these letters. */
export const alphabetOf = (letters: string): Alphabet => {
  const known = new Set(letters)
  const escaping = (prefix: string) => (text: string) =>
    text.replace(/[\u0080-\uffff]/g, (unit) =>
      known.has(unit) ? unit : prefix + unit.charCodeAt(0).toString(16).padStart(4, "0")
    )
  const fromText = (text: string): string =>
    text.replace(
      /\\(?:ud[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}|u(?!00[0-7]|d[89a-f])[\da-f]{4}|\\)/g,
      (spelt) => {
        const letter: string = JSON.parse(`"${spelt}"`)
        return letter === "\\" || known.has(letter) ? spelt : letter
      }
    )
  return { toText: escaping("\\u"), toJson: escaping("\\\\u"), fromText }
}
