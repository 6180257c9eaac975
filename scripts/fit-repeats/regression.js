// Logistic regression, one weight at a time. A row is { values, weight }.
const ROUNDS = 60;
const SHRINKAGE = 3;
/** A weight keeps at least this size, and so its direction. */
const LEAST = 0.05;

export const scoreOf = ({ values }, weights) => values.reduce((sum, value, index) => sum + value * weights[index], 0);

function sweep(rows, weights, directions) {
  const columns = weights.map((_, sign) => rows.filter(({ values }) => values[sign] !== 0));
  for (const row of rows) row.score = scoreOf(row, weights);
  for (let round = 0; round < ROUNDS; round++) {
    columns.forEach((column, sign) => {
      const direction = directions[sign];
      let slope = SHRINKAGE * Math.abs(direction) * weights[sign];
      let curve = SHRINKAGE;
      for (const { values, weight, score, isConflict } of column) {
        const chance = 1 / (1 + Math.exp(-score));
        slope += weight * (chance - Number(isConflict)) * values[sign];
        curve += weight * chance * (1 - chance) * values[sign] ** 2;
      }
      const free = weights[sign] - Math.max(-1, Math.min(1, slope / curve));
      const next = direction === 0 ? free : direction * Math.max(LEAST, free * direction);
      for (const row of column) row.score += (next - weights[sign]) * row.values[sign];
      weights[sign] = next;
    });
  }
}

/** `directions` holds 1 for a sign that speaks for one quantity, -1 for one against, and 0 for the constant. */
export function fit({ distinct, planted }, directions) {
  const weights = directions.map(() => 0);
  let conflicts = planted.flat();
  for (let pass = 0; pass < 3; pass++) {
    const labelled = (rows, isConflict) => rows.map(({ values, weight }) => ({ values, weight, isConflict, score: 0 }));
    sweep([...labelled(distinct, false), ...labelled(conflicts, true)], weights, directions);
    // An edit is caught by any one of its pairs, so only the likeliest need pass.
    conflicts = planted.map((rows) => rows.reduce((a, b) => (scoreOf(b, weights) > scoreOf(a, weights) ? b : a)));
  }
  return weights;
}
