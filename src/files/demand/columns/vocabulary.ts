/** Headings and labels whose meaning is known, in the languages that spreadsheets most often come in. */

const anyOf = (words: string): RegExp => new RegExp(`^(${words.replaceAll(' ', '|')})$`);

const wordsOf = (heading: string): string[] =>
  heading
    .replace(/\([^)]{0,80}\)/g, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}#%]+/gu) ?? [];

const FILLER = anyOf('of the in de du sale sales order calendar iso name code number num no nr id');

/** Whether a heading is made of such words alone: “Day of the week” is a calendar's, but “Day cream” is not. */
function madeOf(words: string, extra = ''): (heading: string) => boolean {
  const known = anyOf(words);
  const allowed = anyOf(`${words} ${extra}`);
  return (heading) =>
    wordsOf(heading).some((word) => known.test(word)) &&
    wordsOf(heading).every((word) => allowed.test(word) || FILLER.test(word));
}

/** Whether any word of a heading is one of these. That is only a hint, for tables whose headings are not products. */
const hinting = (words: string): ((heading: string) => boolean) => {
  const known = anyOf(words);
  return (heading) => wordsOf(heading).some((word) => known.test(word));
};

const CLOCK = 'hour hr minute stunde uhrzeit zeit hora heure ora uur tijd godzina saat';
const DATE =
  'date day weekday dow week month quarter year time timestamp datetime period ds datum tag wochentag woche kw monat jahr fecha día dia semana mes año jour semaine mois année data giorno settimana mese anno dag dato maand jaar vecka uge tarih dzień дата 日期 日付 날짜 일자';
const GROUP =
  'stores? shops? branch outlet location site warehouse region city country shift channel filiale laden standort schicht markt tienda sucursal turno magasin boutique negozio loja filial winkel vestiging sklep butik mağaza şube магазин';
const RECEIPT =
  'receipt invoice transaction ticket bill bon bon(nummer|nr) beleg.* rechnung.* kassenbon factura recibo facture scontrino paragon kvitto чек';

export const namesTime = madeOf(`${DATE} ${CLOCK}`, 'start end ending invoice transaction');
export const namesClock = madeOf(CLOCK, 'day');
export const namesIndex = madeOf('# id no nr number index idx row obs observation unnamed');
export const namesGroup = (heading: string): boolean => !/\d/.test(heading) && madeOf(GROUP, 'nbr')(heading);
export const namesReceipt = (heading: string): boolean =>
  madeOf(RECEIPT)(heading) && (wordsOf(heading).length > 1 || !/^(ticket|bon|bill)$/i.test(heading));

/** Things that are recorded beside demand. */
export const namesCircumstance = madeOf(
  'temp temperature temperatur temperatura température rain rainfall regen lluvia pluie pioggia precipitation niederschlag humidity wind windspeed snow sunshine clouds weather wetter holiday feiertag promo promotion onpromotion discount rabatt rating weekend open closed customers footfall cpi unemployment',
  'is has max min avg mean c f mm speed school state public flag %',
);
export const namesStock = (heading: string): boolean =>
  (!/code/i.test(heading) &&
    madeOf(
      'stock stocks inventory bestand lagerbestand existencias voorraad',
      'level opening closing out on hand units',
    )(heading)) ||
  /(^| )(stocked|instock|in stock|on hand|stockouts?|sold out|soldout|ausverkauft|out of stock)( |$)/.test(
    wordsOf(heading).join(' '),
  );

const PRICE =
  'prices? .*price cost mrp .*preis precio prix prezzo preço prijs pris cena hinta fiyat цена 单价 単価';
export const hintsPrice = hinting(PRICE);
/** “Unit price” is one, but “Price Buster Cola” need not be. */
export const namesPrice = madeOf(PRICE, 'unit per item avg average mean list retail selling net gross total');
/** In “Fuel price”, the last word says what the column is. */
export const endsInPrice = (heading: string): boolean => hintsPrice(wordsOf(heading).at(-1) ?? '');
const MONEY =
  'revenue turnover money paid tax vat profit margin income cogs .*umsatz erl(ö|oe)s .*betrag mwst importe montant importo bedrag omzet valor tutar сумма 金额 金額 eur usd gbp';
export const namesMoney = madeOf(MONEY, 'total net gross daily');
export const hintsMoney = hinting(`${MONEY} total subtotal summe totale`);
const PERSON = 'customer client kunde cashier staff gender';
export const hintsPerson = hinting(PERSON);
export const hintsPayment = hinting('payment');
export const hintsShop = hinting(GROUP);
const CATEGORY = 'category categoría catégorie kategorie warengruppe type dept department brand size';
export const hintsCategory = hinting(CATEGORY);
export const hintsGroup = hinting(`${GROUP} ${PERSON} ${CATEGORY} payment`);
/** These change no reading. They only keep a column's values out of the notes. */
export const mayNamePeople = hinting('.*name user buyer recipient server employee operator seller by');
/** But “number of orders” counts them. */
export const hintsIdentifier = (heading: string): boolean =>
  !/^(num|number|no)[ _.]+\D+s$/i.test(heading) && hintsNumbering(heading);
const hintsNumbering = hinting(
  `${RECEIPT} # id no nr nbr number num nummer número numero numéro code order index row line`,
);
export const hintsProduct = hinting(
  'products? items? skus? articles? description part material goods dish variable ean upc plu barcode stockcode produkt.* artikel.* bezeichnung sortiment ware productos? art[ií]culos? descripci[oó]n produits? désignation libellé prodott[oi] articol[oi] produtos? omschrijving towar vara vare tuote ürün товар наименование 商品.* 品名 상품.* 품목',
);
/** Words that can only mean a number of units; the others may mean money too. */
export const hintsUnits = hinting(
  'quantity qty units sold demand pcs pieces count cnt .*menge anzahl stück.* absatz verkauft nachfrage cantidad unidades demanda quantité quantite qté demande quantità quantita quantidade qtd aantal antal ilość määrä adet miktar количество 数量 수량',
);
const SALES = 'sales value amount volume ventas ventes vendite vendas';
export const hintsSales = hinting(SALES);
export const namesSales = madeOf(`${SALES} y target`, 'daily weekly monthly');
export const namesDemand = madeOf('demand nachfrage demanda demande domanda', 'daily weekly monthly actual');

export const namesProbability = madeOf(
  'probability probabilities prob likelihood chance pmf percent percentage pct % frequency freq wahrscheinlichkeit häufigkeit prozent probabilidad frecuencia porcentaje probabilité fréquence pourcentage probabilità frequenza probabilidade frequência kans prawdopodobieństwo sannolikhet olasılık вероятность частота',
  'relative rel absolute days demand',
);
/** These are weights only beside values that do not repeat. */
export const namesCount = madeOf(
  'p count counts days weeks times occurrences observations weight weights share tage anzahl anteil días jours giorni dagen',
  'observed',
);

/** What stands before the number in headings such as d_1, W0 or KW 12. */
export const isPeriodPrefix = (prefix: string): boolean =>
  /^(d|w|wk|m|mo|t|q|y|fy|per|sem|cw)$/i.test(prefix) || namesTime(prefix);

const TOTAL =
  /^((grand|sub)[- ]?)?(totals?|totale|totaal|totaux|sum|summe|suma|somme|gesamt(summe|ergebnis)?|insgesamt|итого|合計|合计|average|mean|mittelwert)(?!\p{L})/iu;

export const labelsTotal = (text: string): boolean => TOTAL.test(text);

/** Stricter, as a product may be called “Total cereal”. */
export const namesTotal = (heading: string): boolean =>
  labelsTotal(heading) && wordsOf(heading).length === (/^grand /i.test(heading) ? 2 : 1);

/** Of a value in a column such as an order's status. */
export const meansCancelled = hinting(
  'cancel.* void.* refund.* return.* failed declined rejected unpaid expired .*storn.* .*ann?ul.* retour.*',
);

export const isUnit = (text: string): boolean =>
  /^([([].*[)\]]|units?|pcs\.?|pieces|kg|g|t|l|litres|liters|stück|stk\.?)$/i.test(text);
