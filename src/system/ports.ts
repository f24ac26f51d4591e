import { existsSync, readlinkSync } from 'node:fs';
import { connect } from 'node:net';
import { distinct } from '../model/arithmetic.ts';
import { tried } from '../model/errors.ts';
import { listProc, listProcesses, type ProcessEntry, readProc } from './process-table.ts';

// Who listens on which TCP port. Only Linux tells who.

const LISTENING = '0A';

function openFiles(tree: ProcessEntry[]): Set<string | undefined> {
  const link = (path: string): string | undefined => tried(() => readlinkSync(`/proc/${path}`));
  return new Set(tree.flatMap(({ pid }) => listProc(`${pid}/fd`).map((fd) => link(`${pid}/fd/${fd}`))));
}

function listeningSockets(): { port: number; user: string; inode: string }[] {
  return `${readProc('net/tcp')}${readProc('net/tcp6')}`.split('\n').flatMap((line) => {
    const [, address = '', , state, , , , user = '', , inode = ''] = line.trim().split(/\s+/);
    return state === LISTENING ? { port: Number.parseInt(address.split(':')[1] ?? '', 16), user, inode } : [];
  });
}

/** The TCP ports that these processes listen on. Known only on Linux. */
export function listeningPorts(tree: ProcessEntry[]): number[] {
  const open = openFiles(tree);
  return distinct(
    listeningSockets()
      .filter(({ inode }) => open.has(`socket:[${inode}]`))
      .map(({ port }) => port),
  );
}

/** Whether these processes are what answers on a port. Where that cannot be told, they are taken to be. */
export function answersOn(port: number, tree: ProcessEntry[]): boolean {
  const sockets = listeningSockets();
  if (sockets.length === 0 || listeningPorts(tree).includes(port)) return true;
  // The files of another user's process are hidden. Root's socket is as likely to be Docker's.
  const isHidden = ({ pid }: ProcessEntry): boolean =>
    existsSync(`/proc/${pid}`) && !tried(() => readlinkSync(`/proc/${pid}/exe`));
  return tree.some(isHidden) && sockets.some((socket) => socket.port === port && socket.user !== '0');
}

/** The working directories of whatever listens on a port, and of its descendants. Known only on Linux. */
export function foldersBehind(port: number): string[] {
  const table = listProcesses();
  const sockets = listeningSockets().filter((socket) => socket.port === port);
  const owners = table.filter((entry) =>
    sockets.some(({ inode }) => openFiles([entry]).has(`socket:[${inode}]`)),
  );
  const family = new Set(owners);
  for (const { pid } of family) for (const entry of table) if (entry.parent === pid) family.add(entry);
  return [...family].flatMap(({ pid }) => tried(() => readlinkSync(`/proc/${pid}/cwd`)) ?? []);
}

export async function isPortTaken(port: number): Promise<boolean> {
  const answers = ['127.0.0.1', '::1'].map(
    (host) =>
      new Promise<boolean>((resolve) => {
        const socket = connect({ port, host, timeout: 1000 });
        for (const event of ['connect', 'error', 'timeout']) {
          socket.once(event, () => {
            socket.destroy();
            resolve(event === 'connect');
          });
        }
      }),
  );
  return (await Promise.all(answers)).includes(true);
}
