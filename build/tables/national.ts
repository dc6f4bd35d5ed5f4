// National sets that iconv-lite lacks, each as its changes to a set that it has.
import { range } from '../../shared/1-text/range';
import { BYTES, fromIconvLite, type Mapping } from './sources';

/** From the byte 80 on; the rest is code page 437. */
const DOS_SETS: Record<string, string> = {
  mazovia: 'ÇüéâäàąçêëèïîćÄĄĘęłôöĆûùŚÖÜ¢Ł¥śƒŹŻóÓńŃźż',
  kamenicky: 'ČüéďäĎŤčěĚĹÍľĺÄÁÉžŽôöÓůÚýÖÜŠĽÝŘťáíóúňŇŮÔšřŕŔ¼§',
};

/** The places of ASCII that ISO 646 leaves to each country. */
const NATIONAL_PLACES = [...Buffer.from('#$@[\\]^`{|}~')];
const SEVEN_BIT_SETS: Record<string, string> = {
  'din-66003': '#$§ÄÖÜ^`äöüß',
  'iso646-ca': '#$àâçêîôéùèû',
  'iso646-ca2': '#$àâçêÉôéùèû',
  'iso646-cu': '#¤@¡Ñ]¿`´ñ[¨',
  'iso646-dk': '#$@ÆØÅ^`æøå~',
  'iso646-es': '£$§¡Ñ¿^`°ñç~',
  'iso646-es2': '#$•¡ÑÇ¿`´ñç¨',
  'iso646-fr': '£$à°ç§^µéùè¨',
  'iso646-fr1': '£$à°ç§^`éùè¨',
  'iso646-gb': '£$@[\\]^`{|}‾',
  'iso646-hu': '#¤ÁÉÖÜ^áéöü˝',
  'iso646-it': '£$§°çé^ùàòèì',
  'iso646-kr': '#$@[₩]^`{|}~',
  'iso646-no': '#$@ÆØÅ^`æøå‾',
  'iso646-no2': '§$@ÆØÅ^`æøå|',
  'iso646-pt': '#$§ÃÇÕ^`ãçõ°',
  'iso646-pt2': '#$´ÃÇÕ^`ãçõ~',
  'iso646-se': '#¤@ÄÖÅ^`äöå‾',
  'iso646-se2': '#¤ÉÄÖÅÜéäöåü',
  'iso646-yu': '#$ŽŠĐĆČžšđćč',
};

function changed(label: string, places: number[], characters: string): Mapping {
  return new Map([...fromIconvLite(label, BYTES), ...[...characters].map((text, at) => [places[at], text] as const)]);
}

export function nationalMapping(name: string): Mapping | undefined {
  if (name in DOS_SETS) return changed('cp437', range(0x80, 0xff), DOS_SETS[name]);
  return name in SEVEN_BIT_SETS ? changed('ascii', NATIONAL_PLACES, SEVEN_BIT_SETS[name]) : undefined;
}
