import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  convert,
  formatNumber,
  formatQuantity,
  InputError,
  parseQuantity,
  siUnitOf,
  splitQuantity,
  suggest,
} from '../../src/units/index.js';

const seeded = { seed: 1600, numRuns: 500 };

describe('parseQuantity', () => {
  // The inch-pound factors are the published conversion factors, to seven digits.
  it.each([
    ['20mm', 'm', 0.02],
    ['2,0 cm', 'm', 0.02],
    ['1,5 kN', 'N', 1500],
    ['1 600 mm', 'm', 1.6],
    ['1\u00a0600\u202fmm', 'm', 1.6],
    ['1.600 mm', 'm', 0.0016],
    ['0,125 m', 'm', 0.125],
    ['1,600.5 N', 'N', 1600.5],
    ['1.600,5 N', 'N', 1600.5],
    ['1,600,000 N', 'N', 1.6e6],
    ['1.5e3 N', 'N', 1500],
    ['−.5 m', 'm', -0.5],
    ['22°', 'rad', 0.3839724],
    ['22 DEG', 'rad', 0.3839724],
    ['22º', 'rad', 0.3839724],
    ['300rpm', 'rad/s', 31.41593],
    ['300 1/min', 'rad/s', 31.41593],
    ['1 500 1/min', 'rad/s', 157.0796],
    ['300 min-1', 'rad/s', 31.41593],
    ['300 min⁻¹', 'rad/s', 31.41593],
    ['300 r/min', 'rad/s', 31.41593],
    ['300 1/min', 'Hz', 5],
    ['7 Nm', 'N·m', 7],
    ['7 N.m', 'N·m', 7],
    ['7 kNm', 'N·m', 7000],
    ['7 KNM', 'N·m', 7000],
    ['7 Nmm', 'N·m', 0.007],
    ['7 mNm', 'N·m', 0.007],
    ['7 MNm', 'N·m', 7e6],
    ['7 Nms/rad', 'N·m·s/rad', 7],
    ['7 Ns/mm', 'N·s/m', 7000],
    ['7 N/(m/s)', 'N·s/m', 7],
    ['7 Nm/°', 'N·m/rad', 401.0705],
    ['2.5 t', 'kg', 2500],
    ['160 bar', 'Pa', 1.6e7],
    ['200 Mpa', 'Pa', 2e8],
    ['200 N/mm2', 'Pa', 2e8],
    ['90 l/min', 'm³/s', 0.0015],
    ['63 cm³/rev', 'm³/rad', 1.002676e-5],
    ['3 kg*m', 'kg·m', 3],
    ['3 kg m', 'kg·m', 3],
    ['3 kg m^2', 'kg·m²', 3],
    ['3 kgmm2', 'kg·m²', 3e-6],
    ['3 kN/mm', 'N/m', 3e6],
    ['2 h', 's', 7200],
    ['5 ms', 's', 0.005],
    ['5 µm', 'm', 5e-6],
    ['4 %', '1', 0.04],
    ['36 t/h', 'kg/s', 10],
    ['1 in', 'm', 0.0254],
    ['1 lbf', 'N', 4.448222],
    ['1 hp', 'W', 745.6999],
    ['1 psi', 'Pa', 6894.757],
    ['1 lbf-ft', 'N·m', 1.355818],
    ['9.81 m s-2', 'm/s²', 9.81],
    ['1 kWh', 'J', 3.6e6],
    [0.5, '1', 0.5],
  ])('reads %s in %s', (text, unit, expected) => {
    expect(parseQuantity(text, unit) / expected).toBeCloseTo(1, 6);
  });

  it.each([
    ['300', 'rad/s', /needs a unit.*"300 rpm" or "300 rad\/s"/],
    ['1,600 mm', 'm', /ambiguous.*1\.600 or 1600/],
    ['5 Hz', 'rad/s', /turns or radians/],
    ['5 1/s', 'rad/s', /turns or radians/],
    ['2 ton', 'kg', /907, 1000 or 1016/],
    ['200 mpa', 'Pa', /mega or milli/],
    ['20 kg', 'm', /is a mass, but a length is needed/],
    ['20°', '1', /an angle, but a pure number/],
    ['20 mmm', 'm', /not a known unit. Did you mean "mm"/],
    ['1.2.3 m', 'm', /misplaced/],
    ['20 30 mm', 'm', /not a unit/],
    ['20 m 1', 'm', /not a unit/],
    ['1/2 in', 'm', /not a unit/],
    ['1e999 m', 'm', /too large/],
    ['1e308 km', 'm', /too large/],
    ['', '1', /not a number/],
    [Number.NaN, '1', /not a number/],
    [Number.POSITIVE_INFINITY, '1', /not a number/],
  ])('refuses %s in %s', (text, unit, message) => {
    expect(() => parseQuantity(text, unit)).toThrow(message);
  });

  it('scales only bare numbers by the given factor', () => {
    const options = { bare: () => 1e-3 };
    expect([9, '9 m'].map((text) => parseQuantity(text, 'm', options))).toEqual([0.009, 9]);
    expect(parseQuantity(9, '1', options)).toBe(9);
  });

  it('gives a finite number or an InputError, whatever is typed', () => {
    const piece = fc.constantFrom(...'1 0 9 , . e - / ( ) ^ ² * m N k g s ° % min e308'.split(' '), ' ');
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(piece).map((pieces) => `1${pieces.join('')}`),
    );
    const outcome = (typed, unit) => {
      try {
        return Number.isFinite(parseQuantity(typed, unit));
      } catch (error) {
        return error instanceof InputError;
      }
    };
    fc.assert(fc.property(text, fc.constantFrom('1', 'm', 'N·m', 'rad/s'), outcome), { ...seeded, numRuns: 3000 });
  });

  it('reads back what is printed, to the digits printed', () => {
    const units = fc.constantFrom('mm', '°', 'rpm', 'kN·m', 't/h', '%', '1', 'kg·m²', 'psi');
    const property = fc.property(
      fc.double({ min: 1e-12, max: 1e12, noNaN: true }),
      fc.constantFrom(1, -1),
      units,
      (size, sign, unit) => {
        const back = parseQuantity(formatQuantity(sign * size, unit, 6), siUnitOf(unit));
        expect(Math.abs(back / (sign * size) - 1)).toBeLessThan(5.1e-6);
      },
    );
    fc.assert(property, seeded);
  });
});

it('names the SI unit, keeping apart quantities of one dimension', () => {
  const names = {
    kN: 'N',
    rpm: 'rad/s',
    'kg m2': 'kg·m²',
    kNm: 'N·m',
    kJ: 'J',
    'N/mm²': 'Pa',
    '%': '1',
    '': '1',
    't/h': 'kg/s',
    'kN·s/mm': 'N·s/m',
  };
  for (const [unit, si] of Object.entries(names)) expect(siUnitOf(unit)).toBe(si);
});

it('splits, converts and prints', () => {
  expect(splitQuantity(' 1,5kN ')).toEqual({ number: 1.5, unit: 'kN' });
  expect(convert(0.009, 'mm')).toBe(9);
  expect(formatQuantity(Math.PI / 4, '°')).toBe('45°');
  expect(formatQuantity(875_612, 'kJ')).toBe('875.6 kJ');
  expect([36889.4, -0, 1.5e-7, 2e10, 9.99996, Number.NaN].map((value) => formatNumber(value))).toEqual([
    '36889',
    '0',
    '1.5e-7',
    '2e10',
    '10',
    '–',
  ]);
});

it('suggests only a name that is near', () => {
  const names = ['eccentricity', 'nipAngle', 'centre', 'at'];
  expect(['excentricty', 'nip_angle', 'center', 'nip', 'colour', 'x'].map((word) => suggest(word, names))).toEqual([
    'eccentricity',
    'nipAngle',
    'centre',
    'nipAngle',
    undefined,
    undefined,
  ]);
});
