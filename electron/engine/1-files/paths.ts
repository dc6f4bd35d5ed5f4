// On Linux a file name is any bytes. Here a path is a string in which those that are not UTF-8 are markers.
import { isUtf8 } from 'node:buffer';
import { hasInvalid, invalidMarker, isInvalidMarker } from '../../../shared/1-text/invalid-bytes';

/** The path as `fs` needs it. Windows names are UTF-16, where a lone surrogate stands for itself. */
export function fsPath(path: string): string | Buffer {
  if (process.platform === 'win32' || !hasInvalid(path)) return path;
  return Buffer.concat(
    Array.from(path, (character) => {
      const code = character.charCodeAt(0);
      return isInvalidMarker(code) ? Buffer.of(code & 0xff) : Buffer.from(character);
    }),
  );
}

export function pathFromBytes(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes);
  if (isUtf8(buffer)) return buffer.toString();
  let path = '';
  for (let at = 0; at < buffer.length; ) {
    const length = [1, 2, 3, 4].find((count) => isUtf8(buffer.subarray(at, at + count)));
    path += length ? buffer.toString('utf8', at, at + length) : String.fromCharCode(invalidMarker(buffer[at], true));
    at += length ?? 1;
  }
  return path;
}
