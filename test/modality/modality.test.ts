import { describe, expect, it } from 'vitest';
import { isHedgedAt, modalityOf, tokenise } from '../../src/claims/modality/index.js';

const cues = (prose, list) =>
  modalityOf(prose)[list].map(({ type, start, end }) => `${type}: ${prose.slice(start, end)}`);

describe('hedges', () => {
  it.each([
    ['Orders may slip in the spring.', 'modal: may'],
    ['Orders May Slip In The Spring', 'modal: May'],
    ['The patch may, however, slow the build.', 'modal: may'],
    ['A second depot could halve the wait.', 'modal: could'],
    ['Batching should reduce the bill.', 'modal: should'],
    ['We firmly believe growers want this.', 'belief: believe'],
    ['In our view the niche is empty.', 'belief: In our view'],
    ['Margins are expected to widen.', 'expectation: expected to'],
    ['We project $2M in the second year.', 'expectation: project'],
    ['Expected saving: 30%', 'expectation: Expected'],
    ['We aim to sign forty schools.', 'intention: aim to'],
    ['The queue is designed to absorb bursts.', 'intention: designed to'],
    ['The leak is probably in the pool.', 'likelihood: probably'],
    ['The traces suggest a slow disk.', 'evidential: suggest'],
    ['The fix appears to hold.', 'evidential: appears to'],
    ['A rewrite would take a year.', 'conditional: would'],
    ['We asked whether the tests matter.', 'unknown: whether'],
  ])('finds the hedge in "%s"', (prose, cue) => {
    expect(cues(prose, 'hedges')).toEqual([cue]);
  });

  it.each([
    'We open in May.',
    'orders rose in may and june.',
    'the may figures were strong.',
    'May 2026 was our best month.',
    'Our May launch doubled sales.',
    'The parser can read 40 files a second.',
    'You may pass a list of paths.',
    'A client MAY close the stream.',
    'The client should retry twice.',
    'We could not reach the host.',
    'No leak could be found.',
    'The project has nine users.',
    'Sales beat what was planned, as expected.',
    'A dialog appears on the left.',
    'Renters are more likely to move.',
    'There are 4 million potential customers.',
    'We would like to thank the testers.',
    'If we sign the lease, revenue will double.',
    'Call ``````` first.',
  ])('finds none in "%s"', (prose) => {
    expect(cues(prose, 'hedges')).toEqual([]);
  });
});

describe('the scope of a hedge', () => {
  const hedgedAt = (prose, word) =>
    isHedgedAt(modalityOf(prose), { start: prose.indexOf(word), end: prose.indexOf(word) + word.length });

  it.each([
    ['Sales may dip, but revenue will hit $9M.', 'dip'],
    ['Revenue will probably hit $9M.', 'will'],
    ['We believe costs will fall and margins will widen.', 'widen'],
    ['Fees and taxes may rise.', 'Fees'],
    ['Churn may fall because the app is faster.', 'because'],
    ['Tea lowers stress, a trial suggests.', 'lowers'],
    ['Revenue will double (probably).', 'will'],
    ['The cache, which is new, may halve the load.', 'cache'],
    ['We expect 40 shops, 900 staff and $3M by 2031.', '$3M'],
  ])('in "%s" covers "%s"', (prose, word) => {
    expect(hedgedAt(prose, word)).toBe(true);
  });

  it.each([
    ['Sales may dip, but revenue will hit $9M.', 'will'],
    ['Sales may dip and revenue will hit $9M.', 'will'],
    ['Sales may dip; revenue will hit $9M.', 'will'],
    ['Sales may dip, revenue will hit $9M.', 'will'],
    ['Although sales may dip, revenue will hit $9M.', 'will'],
    ['Revenue will hit $9M, which may surprise some.', 'will'],
    ['Revenue will hit $9M in a niche that may shrink.', 'will'],
    ['Revenue will hit $9M, possibly more.', 'will'],
    ['Revenue (fees may vary) will hit $9M.', 'will'],
    ['The app, which may be renamed, will earn $9M.', 'will'],
  ])('in "%s" leaves "%s" bare', (prose, word) => {
    expect(hedgedAt(prose, word)).toBe(false);
  });
});

describe('forward cues', () => {
  it.each([
    ['Churn will halve.', 'certain: will'],
    ["We'll own the niche.", "certain: We'll"],
    ['This is going to pay for itself.', 'certain: going to'],
    ['The niche is set to double.', 'certain: set to'],
    ['By 2034 the niche reaches $4B.', 'date: By'],
    ['Profit arrives next fiscal year.', 'date: next'],
    ['rents are forecast to climb.', 'expectation: forecast to'],
    ['We plan to open two depots.', 'intention: plan to'],
    ['Demand could stall.', 'possibility: could'],
    ['The outlook for sales is bright.', 'outlook: outlook'],
  ])('finds the cue in "%s"', (prose, cue) => {
    expect(cues(prose, 'forwardCues')).toEqual([cue]);
  });

  it.each([
    'Members can leave at will.',
    'It takes political will to change.',
    'Ask Will about the rota.',
    'By 2014 we had nine shops.',
    'The timeout is set to 30 seconds.',
    'She is going to the depot.',
    'Sales were lower than expected.',
    'The value may be null.',
    'Rents may have peaked.',
    'Open the file in Outlook.',
  ])('finds none in "%s"', (prose) => {
    expect(cues(prose, 'forwardCues')).toEqual([]);
  });
});

describe('causal cues', () => {
  it.each([
    ['The outage caused a wave of refunds.', 'strong: caused'],
    ['Free delivery led to larger baskets.', 'strong: led to'],
    ['Late replies result in lost deals.', 'strong: result in'],
    ['Sign-ups fell due to the new form.', 'connective: due to'],
    ['The redesign raised retention.', 'change: raised'],
    ['Shorter prompts improve answers.', 'change: improve'],
    ['Pairing has sharply reduced defects.', 'change: reduced'],
    ['Waste was cut by the new rota.', 'change: cut'],
    ['Naps may boost recall.', 'change: boost'],
    ['Types make reviews faster.', 'change: make'],
    ['Reminders are highly effective.', 'effect: effective'],
  ])('finds the cause in "%s"', (prose, cue) => {
    expect(cues(prose, 'causalCues')).toEqual([cue]);
    expect(modalityOf(prose).causal).toBe(true);
  });

  it.each([
    'Sales increased by 4%.',
    'Sales increased sharply.',
    'Fees were reduced by about 10%.',
    'Students pay a reduced fee.',
    'Increase the timeout.',
    'You can lower the limit.',
    'We met to improve the rota.',
    'Price increases are rare.',
    'The results in the table are rounded.',
    'Night staff have elevated stress levels.',
    'The terms are effective from Monday.',
  ])('finds none in "%s"', (prose) => {
    expect(cues(prose, 'causalCues')).toEqual([]);
  });

  it('reports a correlation without calling it a cause', () => {
    const prose = 'Long commutes are associated with reduced sleep.';
    expect(cues(prose, 'causalCues')).toEqual(['correlation: associated with']);
    expect(modalityOf(prose).causal).toBe(false);
  });
});

describe('clauses and tokens', () => {
  it('covers the sentence with its clauses', () => {
    const prose = 'If rents fall, we will expand; fees and taxes are flat.';
    expect(modalityOf(prose).clauses.map(({ start, end }) => prose.slice(start, end))).toEqual([
      'If rents fall, ',
      'we will expand; ',
      'fees and taxes are flat.',
    ]);
  });

  it('keeps numbers, contractions and code whole', () => {
    const words = tokenise("We'll re-run ```` on 1,200.5 cafés, 🙂.").map(({ word }) => word);
    expect(words).toEqual(["we'll", 're-run', '````', 'on', '1,200.5', 'cafés', ',', '🙂', '.']);
  });

  it('keeps ranges true after a letter that grows in lower case', () => {
    expect(cues('İzmir may grow.', 'hedges')).toEqual(['modal: may']);
  });

  it('finds nothing in empty prose', () => {
    expect(modalityOf('')).toMatchObject({ hedged: false, forwardLooking: false, causal: false });
  });
});
