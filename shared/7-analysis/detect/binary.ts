const SIGNATURES: [RegExp, string][] = [
  [/^%PDF-\d/, 'a PDF document'],
  [/^PK[\x03\x05][\x04\x06]/, 'a ZIP archive or an Office document'],
  [/^\xd0\xcf\x11\xe0/, 'an Office document'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a.{2,9}[\0-\x08]|II\*\0|MM\0\*)/s, 'an image'],
  // Netpbm's pixels follow a header of text, and need hold no control byte.
  [
    /^P(?:[56Ff](?:\s+(?:#.*\n\s*)*\d+){2}\s+(?:#.*\n\s*)*-?[\d.]+\s|4\s+(?:#.*\n)*\d+ \d+\r?\n|7\n(?:#.*\n)*WIDTH )/,
    'an image',
  ],
  // So do those of Radiance, FITS, NRRD and YUV4MPEG.
  [
    /^(?:#\?(?:RADIANCE|RGBE)\n|SIMPLE {2}= {20}T[ /][^\n]{60}|NRRD000\d\n(?:.*\n)*?encoding: (?:raw|gz)|YUV4MPEG2 W\d)/,
    'an image',
  ],
  [/^(?:\x1f\x8b\x08|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|\x28\xb5\x2f\xfd|Rar!\x1a)/, 'compressed data'],
  [/^(?:\x7fELF|\0asm|\xca\xfe\xba\xbe|\xcf\xfa\xed\xfe|MZ.\0.\0\0\0)/s, 'a program'],
  [/^(?:RIFF.{4}(?:WAVE|AVI |WEBP)|OggS\0|fLaC\0|ID3[\x02-\x04]\0|\0\0\0.ftyp)/s, 'a media file'],
  [/^(?:wOF[F2]|OTTO)[\0O]/, 'a font'],
  [/^SQLite format 3\0/, 'an SQLite database'],
  [/^.{257}ustar[\0 ]/s, 'a tar archive'],
];

/** What a file is, if it starts like a well-known format that is not text. */
export function binaryFormat(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 264);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

/** Controls that text has no use for. Terminal escapes, page breaks and field separators have their uses. */
export const ODD_CONTROLS = /\0+|[\x01-\x07\x10-\x19\x7f]/g;

/** The share of a text that is odd controls. A run of NULs, as padding is, counts as one. */
export function controlShare(text: string): number {
  const controls = text.match(ODD_CONTROLS)?.length ?? 0;
  return controls === 0 ? 0 : controls / (controls + text.replace(ODD_CONTROLS, '').length);
}
