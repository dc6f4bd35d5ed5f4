import { parseHexBytes } from '../../shared/1-text/notation';

export interface Sample {
  name: string;
  title: string;
  /** How it looks in a program that gets it wrong. */
  symptom: string;
  description: string;
  bytes(): Uint8Array;
}

const ORDERS = [
  'order;customer;city;item;price',
  '1001;Renée Lefèvre;Orléans;Café crème;3,40 €',
  '1002;Jürgen Weiß;München;Käsekuchen;4,20 €',
  '1003;José Muñoz;Málaga;Té con limón;2,80 €',
  '1004;Søren Bjørk;Tromsø;Smørbrød;7,50 €',
  '1005;Chloé Noël;Besançon;Crème brûlée;6,10 €',
  '1006;João Araújo;São Paulo;Pão de queijo;2,20 €',
  '1007;Zoë O’Neill;Dún Laoghaire;Soufflé;8,90 €',
];
/** This row was typed in after the accident, so it is correct and has to stay so. */
const LATER_ORDER = '1008;Amélie Côté;Montréal;Thé glacé;3,10 €';

/** A price list of teas: five rows of Japanese in Shift_JIS, which a browser can decode but not encode. */
const TEAS = [
  '956994d42c956996bc2c8e59926e2c89bf8a692c94f58d6c0d0a313030312c90f792832c90c389aa8ca72c313230302c9056928382cd8cdc',
  '8c8e82c993fc89d782b582dc82b70d0a313030322c82d982a482b692832c90ce90ec8ca72c3830302c8d8182ce82b582ad814196e982c982',
  'e08cfc82a282c482a282dc82b70d0a313030332c969592832c8b9e9373957b2c323430302c8a4a95958ce382cd97e291a08cc982c595db91',
  'b682b582c482ad82be82b382a20d0a313030342c8cba95c492832c8ead8e9993878ca72c3635302c82a893bf977082cc91e591dc82e082a0',
  '82e882dc82b70d0a313030352c8bca98492c959f89aa8ca72c333230302c82ca82e982df82cc82a8939282c582e482c182ad82e89fb982ea',
  '82dc82b70d0a',
];

function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function garbledOrders(): Uint8Array {
  const garbled = new TextDecoder('windows-1252').decode(utf8(ORDERS.join('\r\n')));
  return utf8(`${garbled}\r\n${LATER_ORDER}\r\n`);
}

/** Numbers stand for raw bytes: names that were cut off in the middle of a character. */
function damagedLog(): Uint8Array {
  const parts = [
    '09:12:04 sign-in  Anaïs Béranger, Genève\n09:12:31 sign-in  Łukasz Żółć, Łódź\n09:13:02 sign-in  Fran',
    0xc3,
    ' (name cut to 5 bytes)\n09:13:40 upload   résumé-2024.pdf\n09:14:15 sign-in  山田',
    0xe5,
    0xa4,
    ' (name cut to 8 bytes)\n09:15:09 import   M\ufffdller, from the old system\n',
    '09:15:52 search   “naïve\u200b café”\n09:16:20 sign-out Anaïs Béranger, Genève\n',
  ];
  return Uint8Array.from(parts.flatMap((part) => (typeof part === 'number' ? [part] : [...utf8(part)])));
}

export const SAMPLES: readonly Sample[] = [
  {
    name: 'orders.csv',
    title: 'Garbled accents',
    symptom: 'CafÃ© crÃ¨me',
    description: 'UTF-8 that was read as Windows-1252 and saved again.',
    bytes: garbledOrders,
  },
  {
    name: 'teas.csv',
    title: 'Japanese in Shift_JIS',
    symptom: '•i”Ô,•i–¼',
    description: 'A healthy file that other programs misread.',
    bytes: () => parseHexBytes(TEAS.join('')) ?? new Uint8Array(),
  },
  {
    name: 'server.log',
    title: 'Invalid bytes',
    symptom: 'Fran\ufffd M\ufffdller',
    description: 'Two kinds of \ufffd: one still has its bytes, one is lost.',
    bytes: damagedLog,
  },
];
