// A one-node Slurm on the loopback, with its state and its ports to itself. Needs slurmctld, slurmd and their clients.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { expect, vi } from 'vitest';

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

export async function startCluster(folder) {
  const [controller, node] = await freePorts(2);
  const { username } = userInfo();
  const settings = {
    ClusterName: 'pitman',
    SlurmctldHost: 'localhost(127.0.0.1)',
    SlurmctldPort: controller,
    SlurmdPort: node,
    CommunicationParameters: 'NoInAddrAny,NoCtldInAddrAny',
    AuthType: 'auth/none',
    CredType: 'cred/none',
    SlurmUser: username,
    SlurmdUser: username,
    ProctrackType: 'proctrack/pgid',
    TaskPlugin: 'task/none',
    StateSaveLocation: join(folder, 'state'),
    SlurmdSpoolDir: join(folder, 'spool'),
    SlurmctldPidFile: join(folder, 'controller.pid'),
    SlurmdPidFile: join(folder, 'node.pid'),
    SelectType: 'select/cons_tres',
    SelectTypeParameters: 'CR_CPU',
    SchedulerParameters: 'sched_interval=1,batch_sched_delay=0',
    SlurmdParameters: 'config_overrides',
    NodeName: 'localhost NodeAddr=127.0.0.1 CPUs=2',
    PartitionName: 'main Nodes=localhost Default=YES State=UP',
  };
  for (const path of [settings.StateSaveLocation, settings.SlurmdSpoolDir]) mkdirSync(path, { recursive: true });
  const env = { ...process.env, SLURM_CONF: join(folder, 'slurm.conf'), PATH: `${process.env.PATH}:/usr/sbin` };
  writeFileSync(
    env.SLURM_CONF,
    Object.entries(settings)
      .map(([key, value]) => `${key}=${value}\n`)
      .join(''),
  );
  if (spawnSync('slurmd', ['-V'], { env }).status !== 0)
    throw new Error('This test needs Slurm. On Debian, install slurmctld, slurmd and slurm-client.');
  const daemons = [
    spawn('slurmctld', ['-D'], { env, stdio: 'ignore' }),
    spawn('slurmd', ['-D', '-N', 'localhost'], { env, stdio: 'ignore' }),
  ];
  const ask = (program, ...args) => execFileSync(program, args, { env, encoding: 'utf8' }).trim();
  const ended = daemons.map((daemon) => once(daemon, 'exit'));
  const kill = () => Promise.all(daemons.map((daemon, i) => daemon.kill() && ended[i]));
  const isIdle = () => expect(ask('sinfo', '--noheader', '--format=%T')).toBe('idle');
  await vi.waitFor(isIdle, { timeout: 60_000, interval: 500 }).catch(async (error) => {
    await kill();
    throw error;
  });
  const stop = () => {
    ask('scancel', `--user=${username}`);
    return kill();
  };
  return { env, ask, stop };
}
