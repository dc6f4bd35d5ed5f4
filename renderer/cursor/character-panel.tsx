import './cursor.css';
import type { ReactNode } from 'react';
import { codePointLabel, hexBytes } from '../../shared/1-text/notation';
import { unicodeEscape } from '../../shared/1-text/printable';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import { FINDING_TYPES } from '../../shared/7-analysis/findings/finding';
import type { CharacterFacts } from '../../shared/9-protocol/inspect';
import { useCall } from '../client/use-call';
import { toneOf } from '../findings/counts';
import type { Tab } from '../state/tabs';
import { standInFor } from '../text/stand-ins';
import { formatCount, formatOffset } from '../ui/format';
import { Notice } from '../ui/notice';
import { type CursorFacts, nameOfBytes } from './cursor-facts';
import { useCursor } from './use-cursor';

const USUAL_ENCODINGS =
  'utf-8 utf-16le utf-16be utf-32le windows-1252 iso-8859-1 windows-1250 windows-1251 ibm437 macintosh shift_jis gbk big5 euc-kr ibm037'.split(
    ' ',
  );
const MOST_BYTES_SHOWN = 16;

function Glyph({ kind, codePoint }: CursorFacts): ReactNode {
  if (codePoint === undefined) return <div className="glyph muted">{kind === 'invalid' ? '\ufffd' : '∅'}</div>;
  const character = String.fromCodePoint(codePoint);
  const standIn = standInFor(codePoint);
  if (standIn) return <div className="glyph glyph-letters">{standIn}</div>;
  // A combining mark is drawn on a dotted circle, as the Unicode charts do.
  return <div className="glyph">{character.replace(/^\p{M}/u, '◌$&').replace(/^\p{Zs}/u, '␣')}</div>;
}

function Facts({ rows }: { rows: [name: string, value: string][] }): ReactNode {
  return (
    <dl className="facts selectable">
      {rows.map(([name, value]) => (
        <div key={name}>
          <dt className="muted">{name}</dt>
          <dd className="mono">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function OtherEncodings({ encodings }: CharacterFacts): ReactNode {
  const lacking = encodings.filter(({ bytes }) => !bytes).map(({ encoding }) => encodingTitle(encoding));
  return (
    <>
      <h3 className="caption">Its bytes in</h3>
      <Facts
        rows={encodings.flatMap(({ encoding, bytes }) => (bytes ? [[encodingTitle(encoding), hexBytes(bytes)]] : []))}
      />
      {lacking.length > 0 && <p className="muted small selectable">Not in {lacking.join(', ')}.</p>}
    </>
  );
}

export function CharacterPanel({ tab }: { tab: Tab }): ReactNode {
  const facts = useCursor(tab);
  const codePoint = facts?.codePoint;
  const encodings = [...new Set([tab.recipe.read.encoding, tab.recipe.write.encoding, ...USUAL_ENCODINGS])];
  const { latest } = useCall('describeCharacter', codePoint === undefined ? undefined : { codePoint, encodings });
  if (!facts) return null;

  const { start, bytes, line, finding, changed } = facts;
  const described = codePoint === undefined ? undefined : latest;
  const rows: [string, string][] = [['Offset', `${formatOffset(start)} (${formatCount(start)})`]];
  if (line) rows.push(['Line', formatCount(line)]);
  if (bytes.length > 0)
    rows.unshift([
      'Bytes',
      hexBytes(bytes.subarray(0, MOST_BYTES_SHOWN)) + (bytes.length > MOST_BYTES_SHOWN ? ' …' : ''),
    ]);
  if (codePoint !== undefined)
    rows.push(['Escapes', `${unicodeEscape(String.fromCodePoint(codePoint))} &#${codePoint};`]);
  return (
    <div className="character stack">
      <div className="row character-head selectable">
        <Glyph {...facts} />
        <div className="grow">
          <h3>{codePoint === undefined ? nameOfBytes(facts) : codePointLabel(codePoint)}</h3>
          <p className="muted small">{described?.name}</p>
        </div>
      </div>
      {finding && <Notice tone={toneOf(finding)}>{FINDING_TYPES[finding].explanation}</Notice>}
      {changed && <Notice tone="success">A fix changed this text. The bytes are still those of the file.</Notice>}
      <Facts rows={rows} />
      {described && <OtherEncodings {...described} />}
    </div>
  );
}
