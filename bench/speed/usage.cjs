// Loaded into each measured process. As the process ends, it writes what it used to file descriptor 3.
const { existsSync, readFileSync, writeSync } = require('node:fs');

/** On Linux, maxRSS starts from that of the parent, so the peak is read from the process's own status. */
function peakKilobytes() {
  if (!existsSync('/proc/self/status')) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

// Worker threads load this file too, so the last line counts.
process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  writeSync(3, `${JSON.stringify({ cpu: (user + system) / 1e6, megabytes: peakKilobytes() / 1024 })}\n`);
});
