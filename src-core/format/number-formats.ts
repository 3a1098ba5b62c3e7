export interface NumberFormats {
  number(value: number): string;
  /** With the currency, where there is one. A whole amount has no decimals. */
  money(amount: number): string;
  /** With its sign, for a difference. */
  moneyChange(amount: number): string;
  /** Such as €1.2M, for an axis. */
  shortMoney(amount: number): string;
  /** A format for a column of these amounts: all have the same decimals, so that they line up. */
  moneyColumn(amounts: readonly number[]): (amount: number) => string;
  /** A share of 0.015 is 1.5%. */
  percent(share: number): string;
  /** The computer's time, such as a method took. */
  seconds(seconds: number): string;
}

/** `currency` is an ISO 4217 code. Anything else gives plain numbers. */
export function createNumberFormats(currency: string, locale: string): NumberFormats {
  const style: Intl.NumberFormatOptions = /^[a-z]{3}$/i.test(currency)
    ? { style: 'currency', currency }
    : { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  const format = (options: Intl.NumberFormatOptions): ((value: number) => string) =>
    new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options }).format;

  const money = format({ ...style, trailingZeroDisplay: 'stripIfInteger' });
  const moneyWithDecimals = format(style);
  const number = format({ maximumFractionDigits: 2 });
  const smallNumber = format({ maximumSignificantDigits: 2 });
  const seconds = format({ style: 'unit', unit: 'second', maximumFractionDigits: 2 });
  const isWhole = (amount: number): boolean => Math.round(amount * 100) % 100 === 0;

  return {
    // Below 1e-9 lies rounding noise; above it, a real amount must not read as 0.
    number: (value) =>
      (Math.abs(value) < 0.1 && Math.abs(value) > 1e-9 ? smallNumber : number)(value),
    money,
    moneyChange: format({
      ...style,
      trailingZeroDisplay: 'stripIfInteger',
      signDisplay: 'exceptZero',
    }),
    shortMoney: format({ ...style, notation: 'compact', maximumSignificantDigits: 3 }),
    moneyColumn: (amounts) => (amounts.every(isWhole) ? money : moneyWithDecimals),
    percent: format({ style: 'percent', maximumFractionDigits: 1 }),
    seconds: (value) => (value < 0.01 ? `< ${seconds(0.01)}` : seconds(value)),
  };
}
