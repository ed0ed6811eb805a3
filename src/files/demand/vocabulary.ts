/** Headings and labels whose meaning is known, in the languages that spreadsheets most often come in. */

const anyOf = (words: string): RegExp => new RegExp(`^(${words.replaceAll(' ', '|')})$`);

const wordsOf = (heading: string): string[] =>
  heading
    .toLowerCase()
    .replace(/\([^)]{0,80}\)/g, '')
    .match(/[\p{L}#]+/gu) ?? [];

const FILLER = anyOf('of the sale sales order calendar iso name code number num no nr id');

/** Whether a heading is made of such words alone: “Day of the week” is a calendar's, but “Day cream” is not. */
function madeOf(known: RegExp): (heading: string) => boolean {
  return (heading) =>
    wordsOf(heading).some((word) => known.test(word)) &&
    wordsOf(heading).every((word) => known.test(word) || FILLER.test(word));
}

export const namesTime = madeOf(
  anyOf(
    'date day weekday dow week month quarter year time timestamp datetime hour period ds datum tag wochentag woche kw monat jahr fecha día dia semana mes año jour semaine mois année data giorno dag',
  ),
);
export const namesIndex = madeOf(anyOf('# id no nr number index idx row obs observation unnamed'));
export const namesProduct = madeOf(
  anyOf('product item sku article produkt artikel producto artículo produit prodotto variable'),
);
export const namesQuantity = madeOf(
  anyOf(
    'quantity qty sold sales demand units value amount count menge anzahl absatz verkauft cantidad ventas quantité ventes',
  ),
);

const TOTAL =
  /^((grand|sub)[- ]?)?(totals?|totale|totaal|totaux|sum|summe|suma|somme|gesamt(summe|ergebnis)?|insgesamt|итого|合計|合计|average|mean|mittelwert)(?!\p{L})/iu;

export const labelsTotal = (text: string): boolean => TOTAL.test(text);

/** Stricter, as a product may be called “Total cereal”. */
export const namesTotal = (heading: string): boolean =>
  labelsTotal(heading) && wordsOf(heading).length === (/^grand /i.test(heading) ? 2 : 1);

export const isUnit = (text: string): boolean =>
  /^([([].*[)\]]|units?|pcs\.?|pieces|kg|g|t|l|litres|liters|stück|stk\.?)$/i.test(text);

export const isWeekday = (text: string): boolean =>
  /^(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?$/i.test(text);
