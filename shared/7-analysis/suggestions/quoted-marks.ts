/** A string or a pattern in code that starts with U+FEFF. A joined file has its mark at the start of a record instead. */
const QUOTED_MARK = /[=(:+[{]\s*[a-z]?(?:["'`]|\/\^?\[?)\ufeff|["'`]\ufeff["'`](?!\p{L})/u;

/** Whether a text uses the byte order mark as a value, so that removing it would change a program. */
export function quotesByteOrderMark(samples: readonly string[]): boolean {
  return samples.some((text) => text.includes('\ufeff') && QUOTED_MARK.test(text));
}
