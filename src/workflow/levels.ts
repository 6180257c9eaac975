import type { CodeInfo, Finding } from '../document/finding.js';
import type { RuleLevel, Settings } from './settings.js';

/** The level that the config gives a rule, by its name or by either form of its code. */
export function levelOf({ code, rule }: Pick<CodeInfo, 'code' | 'rule'>, { rules }: Settings): RuleLevel | undefined {
  return rules[rule] ?? rules[`E${code.slice(1)}`] ?? rules[`W${code.slice(1)}`];
}

/** Gives a finding of the points or the evidence its severity. The code of a point's finding follows it. */
export function graded(finding: Finding, settings: Settings): Finding {
  const level = levelOf(finding, settings);
  const unsure = finding.point !== undefined && finding.confidence < settings.minConfidence;
  const severity = level === 'error' || level === 'warning' ? level : unsure ? 'warning' : finding.severity;
  const code = finding.point === undefined ? finding.code : (severity === 'error' ? 'E' : 'W') + finding.code.slice(1);
  return { ...finding, code, severity };
}
