export { InputError, quote } from './errors.js';
export { convert, formatNumber, formatQuantity, withUnit } from './format.js';
export { findName, requireName, suggest } from './names.js';
export { parseQuantity, type QuantityOptions, splitQuantity } from './quantity.js';
export { type BaseUnits, bareFactor, SI_BASE_UNITS } from './system.js';
export { isPerMinute, siUnitOf } from './unit.js';
