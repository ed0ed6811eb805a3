import { expect, test } from 'vitest';
import { infoOf, MODELS } from '../../../../src/core/models.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { DEMAND_SETTINGS } from '../../../../src/core/settings/demand-settings.ts';
import { PRODUCT_SETTINGS } from '../../../../src/core/settings/product-settings.ts';
import { SCENARIO_SETTINGS, SET_SETTINGS } from '../../../../src/core/settings/scenario-settings.ts';
import { writeScenario } from '../../../../src/files/scenario-file.ts';

const ALL = Object.entries({ ...SCENARIO_SETTINGS, ...DEMAND_SETTINGS, ...PRODUCT_SETTINGS });

test.each(ALL)('%s accepts its own default, choices and slider range', (_, setting) => {
  const { rule, choices = [], slider } = setting;
  const values = [
    ...('default' in setting ? [setting.default] : []),
    ...choices.map(([value]) => value),
    ...(Array.isArray(slider?.range) ? slider.range : []),
  ];
  expect(values.filter((value) => !rule.accepts(value))).toEqual([]);
  expect(rule.accepts('something else')).toBe(false);
});

test('no two settings share a label', () => {
  expect(new Set(ALL.map(([, { label }]) => label)).size).toBe(ALL.length);
});

test('every setting of a set belongs to a model, which is what gives it a control', () => {
  const claimed = MODELS.map(infoOf).flatMap(({ radii, options = [] }) => [...radii, ...options]);
  expect(new Set(claimed)).toEqual(new Set(Object.keys(SET_SETTINGS)));
});

test('a saved file with no later setting changed holds only fields that the first release reads', () => {
  expect(Object.keys(JSON.parse(writeScenario(paperScenario())))).toEqual([
    'version',
    'products',
    'demand',
    'gamma1',
    'gamma2',
    'klRadius',
    'wassersteinRadius',
    'tolerance',
    'maxIterations',
    'riskTolerance',
    'corePoints',
    'stockEffect',
    'gridPoints',
  ]);
});

test('a later setting is saved once it is changed', () => {
  expect(JSON.parse(writeScenario({ ...paperScenario(), tvRadius: 0.3 })).tvRadius).toBe(0.3);
});
