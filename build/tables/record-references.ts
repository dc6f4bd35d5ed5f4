// Records how other implementations read every sequence of the sets that the WHATWG Encoding Standard lacks, so that
// the tests can compare on any system. Needs glibc, python3, uconv, konwert, recode and yaz-iconv:
// npx tsx build/tables/record-references.ts
// A change in the recorded differences is a change in behaviour: docs/encodings.md must explain it.
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { normalizeEncoding } from '@exodus/bytes/encoding.js';
import { range } from '../../shared/1-text/range';
import { ENCODINGS } from '../../shared/2-codecs/base/catalogue';
import { bytesOfProbe, digestOf, probesOf, readProbes } from '../../shared/2-codecs/testing/probes';
import { fromIconvLite, fromIcu } from './sources';

/** Where the reference is not glibc under our own name. It is never the implementation that the table came from. */
const REFERENCES: Record<string, string> = {
  'x-mac-ce': 'glibc MAC-CENTRALEUROPE',
  'x-mac-icelandic': 'iconv-lite maciceland',
  'x-mac-croatian': 'iconv-lite maccroatian',
  'x-mac-romanian': 'iconv-lite macromania',
  'x-mac-turkish': 'icu x-mac-turkish',
  'x-mac-greek': 'icu x-mac-greek',
  ibm720: 'python cp720',
  ibm737: 'glibc CP737',
  ibm1125: 'glibc CP1125',
  ibm1006: 'icu ibm-1006',
  'kz-1048': 'glibc RK1048',
  ptcp154: 'glibc PT154',
  'windows-950': 'glibc CP950',
  'shift_jis-2004': 'glibc SHIFT_JISX0213',
  'euc-jis-2004': 'glibc EUC-JISX0213',
  'iso-2022-jp-2004': 'glibc ISO-2022-JP-3',
  'iso-2022-jp-ext': 'python iso2022_jp_ext',
  'hz-gb-2312': 'python hz',
  'din-66003': 'glibc DIN_66003',
  'iso-6937': 'glibc ISO_6937',
  mazovia: 'konwert mazovia',
  kamenicky: 'recode KEYBCS2',
  gsm0338: 'uconv GSM0338',
  'marc-8': 'yaz marc8',
  ansel: 'yaz marc8',
};
/** references.test.ts compares these with a package. */
const NOT_RECORDED = ['x-mac-thai', 'ibm808', 'vni'];

/** Programs that convert their input to UTF-8. */
const COMMANDS: Record<string, (label: string) => string[]> = {
  konwert: (label) => ['konwert', `${label}-utf8`],
  recode: (label) => ['recode', `${label}/..utf-8`],
  uconv: (label) => ['uconv', '--from-callback', 'stop', '-f', label, '-t', 'utf-8'],
  yaz: (label) => ['yaz-iconv', '-f', label, '-t', 'utf-8'],
};

function readWithCommand([command, ...args]: string[], probe: string): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { input: bytesOfProbe(probe), encoding: 'utf8' });
  if (error) throw error;
  return status === 0 && stderr === '' ? stdout : '';
}

function readWith(reference: string, probes: string[]): string[] {
  const [implementation, label] = reference.split(' ');
  if (implementation in COMMANDS) return probes.map((probe) => readWithCommand(COMMANDS[implementation](label), probe));
  if (implementation === 'icu' || implementation === 'iconv-lite') {
    const mapping = implementation === 'icu' ? fromIcu(label) : fromIconvLite(label, range(0, 0xff));
    return probes.map((probe) => mapping.get(probe.charCodeAt(0)) ?? '');
  }
  const input = probes.map((probe) => bytesOfProbe(probe).toString('hex')).join('\n');
  return JSON.parse(
    execFileSync('python3', ['build/tables/read-probes.py', implementation, label], { input, encoding: 'utf8' }),
  );
}

const lines = ENCODINGS.filter(
  ({ name, group, decodeOnly }) =>
    group !== 'Unicode' && !decodeOnly && normalizeEncoding(name) !== name && !NOT_RECORDED.includes(name),
).map(({ name }) => {
  const reference = REFERENCES[name] ?? `glibc ${name.toUpperCase()}`;
  const probes = probesOf(name);
  const ours = readProbes(name, probes);
  const theirs = readWith(reference, probes);
  const differences = probes.flatMap((probe, index) =>
    ours[index] === theirs[index] ? [] : [[bytesOfProbe(probe).toString('hex'), ours[index], theirs[index]]],
  );
  return JSON.stringify({ name, reference, digest: digestOf(theirs), differences });
});
writeFileSync('shared/2-codecs/fixtures/references.generated.json', `[\n${lines.join(',\n')}\n]\n`);
