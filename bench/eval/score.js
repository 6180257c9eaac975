const POINTS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const BANDS = [
  { band: '0.9 to 1', from: 0.9, below: Infinity },
  { band: '0.8 to 0.9', from: 0.8, below: 0.9 },
  { band: '0.7 to 0.8', from: 0.7, below: 0.8 },
  { band: 'below 0.7', from: 0, below: 0.7 },
];
/** So much of a finding must lie in a label, so that flagging a whole section earns nothing. */
const MIN_OVERLAP = 1 / 3;

const shareOf = (rows, holds) => (rows.length === 0 ? null : rows.filter(holds).length / rows.length);
const placesOf = (finding) => [finding, ...(finding.related ?? []).filter(({ path }) => path === undefined)];
const coversLine = (finding, line) => placesOf(finding).some((place) => place.line <= line && line <= place.endLine);

function meets(finding, label, text) {
  // A conflict has two ends, and either will do.
  if (label.points.includes(finding.point) && coversLine(finding, label.otherLine)) return true;
  const labelled = text.rangeOf(label);
  return placesOf(finding).some((place) => {
    const { start, end } = text.rangeOf(place);
    const overlap = Math.min(end, labelled.end) - Math.max(start, labelled.start);
    return overlap > 0 && overlap >= (end - start) * MIN_OVERLAP;
  });
}

/** A planted conflict is caught when its copy has more findings on the two lines than the original. */
function isCaught({ point, line, otherLine }, original, copy) {
  const count = (findings) =>
    findings.filter((found) => found.point === point && (coversLine(found, line) || coversLine(found, otherLine)))
      .length;
  return count(copy) > count(original);
}

export function score({ docs, labels, planted }, { inDocs, inCopies }) {
  const judged = labels.map((label) => {
    const text = docs.get(label.doc);
    return {
      ...label,
      text: text.slice(label),
      hits: inDocs.get(label.doc).filter((found) => meets(found, label, text)),
    };
  });
  const right = new Set(judged.flatMap(({ hits }) => hits));
  const findings = [...inDocs].flatMap(([doc, all]) =>
    all.map((found) => ({ ...found, doc, right: right.has(found) })),
  );
  const musts = judged.filter(({ level }) => level === 'must');
  const uncaught = planted.filter((edit, index) => !isCaught(edit, inDocs.get(edit.doc), inCopies[index]));

  const isFound = ({ hits }) => hits.length > 0;
  const precisionOf = (rows) => ({ findings: rows.length, precision: shareOf(rows, (found) => found.right) });
  const recallOf = (rows) => ({ musts: rows.length, recall: shareOf(rows, isFound) });
  return {
    totals: {
      ...precisionOf(findings),
      ...recallOf(musts),
      fittingPoint: shareOf(musts.filter(isFound), ({ hits, points }) =>
        hits.some(({ point }) => points.includes(point)),
      ),
      planted: planted.length,
      plantedCaught: shareOf(planted, (edit) => !uncaught.includes(edit)),
    },
    bands: BANDS.map(({ band, from, below }) => ({
      band,
      ...precisionOf(findings.filter(({ confidence }) => confidence >= from && confidence < below)),
    })),
    points: POINTS.map((point) => ({
      point,
      ...precisionOf(findings.filter((found) => found.point === point)),
      ...recallOf(musts.filter(({ points }) => points[0] === point)),
    })),
    misses: musts.filter((label) => !isFound(label)),
    alarms: findings.filter((found) => !found.right),
    uncaught,
  };
}
