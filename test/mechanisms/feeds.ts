// Designs with few rocks, whose scenario `feed` takes seconds.
const JAW = { gape: '500 mm', width: '500 mm', feedTopSize: '280 mm', feedRange: 2, fillTime: '1.7 s' };
const CONE = { closedSideSetting: '90 mm', feedTopSize: '220 mm', feedRange: 1.5, rockStep: '1 ms', fillTime: '0.8 s' };

export const SHORT_FEEDS = {
  'jaw-crusher': { scenario: 'feed', set: JAW, duration: 2.8 },
  'double-toggle-crusher': { scenario: 'feed', set: JAW, duration: 1.4 },
  'cone-crusher': { scenario: 'feed', set: CONE, duration: 0.7 },
};

export function shortFeed(machine, set = {}, more = {}) {
  const options = SHORT_FEEDS[machine];
  return { ...options, set: { ...options.set, ...set }, ...more };
}

/** The scenarios that `feed.test.ts` leaves to the other tests, and the metrics that they report. */
export const lawScenarios = ({ scenarios }) => Object.keys(scenarios).filter((name) => name !== 'feed');
export const lawMetrics = ({ metrics }) => Object.keys(metrics).filter((name) => !metrics[name].ofRock);
