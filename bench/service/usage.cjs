// Loaded into each server and worker, so that the benchmark can ask what it has used so far.
if (require('node:worker_threads').isMainThread) {
  process.on('message', () => {
    const { user, system } = process.cpuUsage();
    process.send({ cpu: (user + system) / 1e6, megabytes: process.memoryUsage.rss() / 2 ** 20 });
  });
  process.channel.unref();
}
