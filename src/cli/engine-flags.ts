/**
 * The rules are hundreds of small functions, none of them hot for long. Left alone, the optimising compiler of Node 20
 * spends as much CPU on them as the checks take. So it is told to start later, and to inline less.
 */
const COMPILER_FLAGS = '--interrupt-budget=300000 --max-inlined-bytecode-size-cumulative=100';
/** Nothing of a checked file stays in use, so the heap need not grow to four times its contents between collections. */
const HEAP_FLAGS = '--heap-growing-percent=100';

/** Only for a process of our own. V8's flags differ between versions, and it complains of one that it does not know. */
export async function tuneEngine(): Promise<void> {
  if (!process.versions.node.startsWith('20.') || !process.versions.v8.startsWith('11.3.')) return;
  (await import('node:v8')).setFlagsFromString(`${COMPILER_FLAGS} ${HEAP_FLAGS}`);
}
