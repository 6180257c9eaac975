import { addDays, daysBetween } from '../../document/calendar.js';
import type { Document } from '../../document/model.js';
import type { Flag, Rule } from '../rule.js';
import { type DateField, dateFieldsOf } from '../../claims/dates/fields.js';

const DAYS_IN_MONTH = 30.44;

/** Frontmatter takes no marker, so its date is flagged on the first sentence. */
function flagField(document: Document, { sentence, range, date }: DateField, flag: Omit<Flag, 'passage'>): Flag[] {
  const passage = sentence ?? document.sentences[0];
  return passage
    ? [{ ...flag, passage, value: date.text, related: sentence ? [] : [{ range, message: 'The date is given here.' }] }]
    : [];
}

export const futureUpdate: Rule = {
  code: 'E-VP81',
  rule: 'updated-in-future',
  point: 8,
  summary: 'A document says that it was written or last updated on a day that has not come yet.',
  why: 'A date in the future makes the document win every contest for the freshest source.',
  mend: 'Give the day on which it was really changed.',
  evidence: 'the date of the last change',
  examples: ['# Price list\n\nLast updated: 2027-03-01', '---\nupdated: 2027-06-30\n---\n\n# Price list'],
  nearMisses: ['# Price list\n\nLast updated: December 2026', '# Price list\n\nNext review: 2027-03-01'],
  check: ({ document }, { today }) =>
    dateFieldsOf(document)
      // It may already be tomorrow where the author is.
      .filter(({ role, date }) => (role === 'updated' || role === 'created') && date.first > addDays(today, 1))
      .flatMap((field) =>
        flagField(document, field, {
          confidence: 0.97,
          message: `The document says that it was ${field.role} on a date that has not come yet: ${field.date.text}.`,
          suggestion: 'Give the day on which it was really changed.',
          marker: { kind: 'conflict', detail: `the calendar: ${field.date.text} had not come when this was checked` },
        }),
      ),
};

export const staleUpdate: Rule = {
  code: 'W-VP82',
  rule: 'stale-document',
  point: 8,
  summary: 'The "last updated" date is more than six months old, or older than `staleAfterDays`.',
  why: 'Its figures will be repeated as if they held today.',
  mend: 'Check that it still holds, and then renew the date.',
  evidence: 'a recent check of the content',
  examples: ['# Price list\n\nLast updated: 3 February 2025', '---\nlast_updated: 2024-11-05\n---\n\n# Price list'],
  nearMisses: [
    '# Price list\n\nLast updated: 2026-10-01',
    '# Minutes\n\nDate: 2021-04-12',
    'Updated in 2019 to cover the new depot.',
  ],
  check({ document }, { today, staleAfterDays }) {
    const updates = dateFieldsOf(document).filter(({ role }) => role === 'updated');
    const latest = updates.toSorted(
      (a, b) => daysBetween(a.date.last, b.date.last) || Number(!a.sentence) - Number(!b.sentence),
    )[0];
    const age = latest ? daysBetween(latest.date.last, today) : 0;
    if (!latest || age <= staleAfterDays) return [];
    const span = age > 2 * DAYS_IN_MONTH ? `${Math.floor(age / DAYS_IN_MONTH)} months` : `${age} days`;
    return flagField(document, latest, {
      confidence: latest.sentence ? 0.9 : 0.6,
      message: `The document was last updated ${span} ago (${latest.date.text}).`,
      suggestion: 'Check that it still holds, and then renew the date.',
      marker: { kind: 'outdated' },
    });
  },
};
