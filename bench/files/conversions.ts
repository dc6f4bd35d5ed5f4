// Files that their maintainers converted to UTF-8. The commit is the answer, so no detector has a say in it.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { FileCase } from './cases';
import { blobsAtHead, git, readBlobs } from './clones';
import { qualifies, shuffled } from './corpus';

const MOST_OF_A_REPOSITORY = 100;
const LEAST_LASTING = 0.8;
const ENCODINGS = `windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 windows-1255 windows-1256
  windows-1257 windows-874 iso-8859-2 iso-8859-5 iso-8859-7 iso-8859-15 koi8-r koi8-u cp437 cp850 cp852 cp866 macintosh
  shift_jis euc-jp euc-kr gbk big5`.split(/\s+/);

const beyondAscii = (text: string): string => text.replace(/^\ufeff|[\0-\x7f]+/g, '');

/** Maintainers convert from the wrong encoding too, and then put it right. So most words must still be there. */
function hasLasted(converted: string, latest: string): boolean {
  const words = new Set(converted.match(/[a-z]*[^\0-\x7f\ufeff]+[a-z]*/gi));
  return [...words].filter((word) => latest.includes(word)).length >= LEAST_LASTING * words.size;
}

/** The commit may change ASCII too, such as line ends or a declaration. */
function caseOf(name: string, [before, after, latest]: (Buffer | undefined)[]): FileCase[] {
  if (!before || !after || !latest || isUtf8(before) || !qualifies(after)) return [];
  const wanted = beyondAscii(after.toString());
  if (/[\x80-\x9f]/.test(wanted) || !hasLasted(after.toString(), latest.toString())) return [];
  const group = ENCODINGS.find((encoding) => beyondAscii(iconv.decode(before, encoding)) === wanted);
  return group ? [{ name, group, bytes: before, text: iconv.decode(before, group) }] : [];
}

export function conversionsIn(clone: string, repository: string): FileCase[] {
  const log = git(clone, ['log', '--raw', '--no-abbrev', '--no-renames', '--format=', '-i', '--grep=utf-\\?8']);
  const latest = blobsAtHead(clone);
  const changes = Array.from(log.toString().matchAll(/^:\d+ \d+ (\w+) (\w+) M\t(.*)$/gm));
  const distinct = [...new Map(changes.map((change) => [change[1], change])).values()];
  const cases: FileCase[] = [];
  const queue = shuffled(distinct, ([line]) => line).filter(([, , , path]) => latest.has(path));
  while (queue.length > 0 && cases.length < MOST_OF_A_REPOSITORY) {
    const batch = queue.splice(0, MOST_OF_A_REPOSITORY).map(([, before, after, path]) => ({
      name: `${repository}/${path}@${before.slice(0, 7)}`,
      ids: [before, after, latest.get(path) ?? after],
    }));
    const blobs = readBlobs(
      clone,
      batch.flatMap(({ ids }) => ids),
    );
    cases.push(
      ...batch.flatMap(({ name, ids }) =>
        caseOf(
          name,
          ids.map((id) => blobs.get(id)),
        ),
      ),
    );
  }
  return cases.slice(0, MOST_OF_A_REPOSITORY);
}
