const GROUPED_WHOLE = /^[1-9]\d{0,2}([,. '])\d{3}(?:\1\d{3})*$/;
const GROUPED_DECIMAL = /^([+-]?[1-9]\d{0,2}([,. '])\d{3}(?:\2\d{3})*)(?!\2)[.,](\d+)$/;
const PLAIN = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

/** A number with a decimal point or comma, and perhaps grouped digits. A single separator is the decimal one. */
export function parseDecimal(cell: string): number | undefined {
  const text = cell.replace('\u2212', '-');
  if (PLAIN.test(text)) return Number(text.replace(',', '.'));
  if (GROUPED_WHOLE.test(text)) return Number(text.replace(/\D/g, ''));
  const grouped = GROUPED_DECIMAL.exec(text);
  return grouped ? Number(`${grouped[1].replaceAll(grouped[2], '')}.${grouped[3]}`) : undefined;
}

/** A whole number of 0 or more, as any locale writes it: 1234, 1,234, 1.234, 1 234 or 1234,00. */
export function parseCount(cell: string): number | undefined {
  const number = GROUPED_WHOLE.test(cell) ? Number(cell.replace(/\D/g, '')) : parseDecimal(cell);
  return number !== undefined && Number.isSafeInteger(number) && number >= 0 ? number : undefined;
}
