import iconv from 'iconv-lite';
import { memorySource } from '../../../1-text/byte-source';
import { encodeAll } from '../../../2-codecs/base/whole';
import { getCodec } from '../../../2-codecs/registry';
import type { Reading } from '../../../5-recipe/recipe';
import { SourceDecoder } from '../../../6-pipeline/general/source-decoder';
import { detect } from '../detect';

export const TEXTS = {
  en: 'The parcel left our warehouse on Monday and should reach you before the weekend.\n',
  fr: 'Le colis a quitté notre entrepôt lundi ; il arrivera à Besançon dès la fin de l’été.\n',
  de: 'Die Lieferung verlässt morgen früh das Lager, schöne Grüße aus München!\n',
  pl: 'Przesyłka opuściła już magazyn i będzie u Państwa jeszcze przed świętami.\n',
  lt: 'Siuntinys jau iškeliavo iš sandėlio ir pasieks jūsų namus šeštadienį.\n',
  tr: 'Siparişiniz bugün depodan çıktı ve yarın öğleden sonra kapınızda olacak.\n',
  vi: 'Đơn hàng của bạn đã rời kho và sẽ được giao trước cuối tuần.\n',
  ru: 'Посылка уже покинула склад. Я думаю, что она придёт к вам до выходных.\n',
  uk: 'Посилка вже виїхала зі складу, і її доставлять до вихідних.\n',
  el: 'Το δέμα έφυγε από την αποθήκη και θα φτάσει πριν από το Σαββατοκύριακο.\n',
  he: 'החבילה יצאה מהמחסן ותגיע אליכם לפני סוף השבוע.\n',
  ar: 'غادر الطرد المستودع وسوف يصل إليكم قبل نهاية الأسبوع.\n',
  th: 'พัสดุออกจากคลังสินค้าแล้ว และจะถึงบ้านของคุณก่อนวันเสาร์\n',
  ja: 'お荷物は本日倉庫を出ました。週末までにお届けする予定です。\n',
  zh: '您的包裹已经离开仓库，预计周末之前送到。\n',
  tw: '您的包裹已經離開倉庫，預計週末之前送到。\n',
  ko: '주문하신 상품이 창고를 출발했으며 주말 전에 도착할 예정입니다.\n',
};

/** By iconv-lite where it can, so that the product's encoders do not vouch for its detection. */
export function encoded(text: string, encoding: string): Buffer {
  if (iconv.encodingExists(encoding) && encoding !== 'windows-1258') return iconv.encode(text, encoding);
  const bytes = encodeAll(getCodec(encoding), text);
  if (!bytes) throw new Error(`${encoding} cannot hold the text.`);
  return Buffer.from(bytes);
}

export const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');

export function textIn(bytes: Uint8Array, reading: Reading): string {
  return new SourceDecoder(reading, { offset: 0, state: 0 }).decode(bytes, true).text.replace(/^\ufeff/, '');
}

/** The detection of a file made of the parts, with its encoding and the text that it reads as. */
export async function detected(parts: (string | Uint8Array) | (string | Uint8Array)[], thorough = true) {
  const bytes = Buffer.concat([parts].flat().map((part) => Buffer.from(part)));
  const detection = await detect(memorySource(bytes), { thorough });
  return {
    ...detection,
    bytes,
    encoding: detection.reading.encoding,
    get text(): string {
      return textIn(bytes, detection.reading).normalize();
    },
  };
}
