export const EOL_TEXT = { lf: '\n', crlf: '\r\n', cr: '\r' } as const;

export type Eol = keyof typeof EOL_TEXT;
