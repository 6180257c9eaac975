// The ways in which a figure goes wrong: a slip of the finger, or a value that was changed in one place only.
let seed = 1;

/** Seeded, so that one set of documents gives one set of weights. */
export const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;

export const digitsOf = ({ high, step }) => String(Math.round(high / step)).replace(/0+$/, '');

const between = (low, high) => low + random() * (high - low);
const tidy = (value) => Number(value.toPrecision(12));

function mistyped(quantity) {
  const digits = [...digitsOf(quantity)];
  const at = Math.floor(between(0, Math.min(2, digits.length - 1)));
  const swaps = digits[at] !== digits[at + 1] && digits[at + 1] !== '0' && random() < 0.5;
  if (swaps) [digits[at], digits[at + 1]] = [digits[at + 1], digits[at]];
  else digits[at] = String(((Number(digits[at]) + Math.floor(between(1, 4))) % 9) + 1);
  const value = tidy((quantity.value * Number(digits.join(''))) / Number(digitsOf(quantity)));
  return { value, high: value };
}

function drifted({ value, high, step }) {
  let place = step;
  while (Math.round(high / place) % 10 === 0 && high / place >= 20) place *= 10;
  const luck = random();
  const size =
    luck < 0.08
      ? between(3, 10)
      : luck < 0.25
        ? between(2, 3)
        : luck < 0.38
          ? between(1.02, 1.12)
          : between(1.12, 1.82);
  const factor = random() < 0.6 ? size : 1 / size;
  const move = (old) => {
    const moved = Math.round((old * factor) / place) * place;
    return tidy(moved === old ? old + place : moved);
  };
  return { value: move(value), high: move(high) };
}

export function edited(quantity) {
  const { value, high, step, rough } = quantity;
  const mayBeMistyped = value === high && /^\d{2,8}$/.test(digitsOf(quantity));
  const isRespelled = step !== 1 && random() < 0.12;
  return {
    ...quantity,
    ...(mayBeMistyped && random() < 0.3 ? mistyped(quantity) : drifted(quantity)),
    step: isRespelled ? step * (random() < 0.5 ? 10 : 0.1) : step,
    rough: random() < 0.1 ? !rough : rough,
  };
}
