import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { groupBy, sum } from '../model/arithmetic.ts';
import { tried } from '../model/errors.ts';

export interface ProcessEntry {
  pid: number;
  parent: number;
  group: number;
  /** CPU time in ms; on Linux, with that of the children it has waited for. */
  cpu: number;
  /** Tells this process from a later one with the same id: ticks since boot on Linux, and elsewhere ms since 1970. */
  started: number;
  /** Resident bytes, where the table gives them. */
  memory?: number;
}

/** Linux reports CPU time to programs in hundredths of a second, whatever the kernel's own tick. */
const MS_A_TICK = 10;
/** PowerShell can take over 10 s to start on a busy runner. */
const LIST_TIMEOUT = 30_000;
/** After the processes could not be listed, asking again at once would most likely only repeat the wait. */
const REST = 60_000;
/** From 1601, where Windows starts counting, to 1970. */
const WINDOWS_EPOCH = 11_644_473_600_000;
/** How much earlier and later than our own clock a start can seem. `ps` drops the fractions of two times that it adds. */
const CLOCK_ERROR = { ps: [2000, 0], windows: [50, 50] } as const;

/** A process can end at any moment, taking its files with it. */
export function readProc(path: string): string {
  return tried(() => readFileSync(`/proc/${path}`, 'latin1')) ?? '';
}

export function listProc(path: string): string[] {
  return (tried(() => readdirSync(`/proc/${path}`)) ?? []).filter((name) => /^\d+$/.test(name));
}

function linuxEntry(pid: string): ProcessEntry[] {
  const stat = readProc(`${pid}/stat`);
  // The fields after the command's name, which may hold spaces and brackets, start at number 3.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  if (!stat || fields[0] === 'Z') return [];
  const cpu = sum(fields.slice(11, 15).map(Number)) * MS_A_TICK;
  return [
    {
      pid: Number(pid),
      parent: Number(fields[1]),
      group: Number(fields[2]),
      cpu,
      started: Number(fields[19]),
    },
  ];
}

export const PS_ARGUMENTS = ['-A', '-o', 'pid=,ppid=,pgid=,rss=,stat=,time=,lstart='];

/** Reads `ps`, whose time is `[[days-]hours:]minutes:seconds[.hundredths]`, and whose dates are in UTC. */
export function parsePs(output: string): ProcessEntry[] {
  return output.split('\n').flatMap((line) => {
    const [pid, parent, group, rss, state, time, ...started] = line.trim().split(/\s+/);
    if (!time || state?.startsWith('Z')) return [];
    const parts = time.split(/[-:]/).toReversed();
    const seconds = sum(parts.map((part, index) => Number(part) * ([1, 60, 3600, 86_400][index] ?? 0)));
    const ids = { pid: Number(pid), parent: Number(parent), group: Number(group) };
    return [
      {
        ...ids,
        cpu: seconds * 1000,
        memory: Number(rss) * 1024,
        started: Date.parse(`${started.join(' ')} UTC`),
      },
    ];
  });
}

const CIM_QUERY =
  "Get-CimInstance Win32_Process | ForEach-Object { '{0} {1} {2} {3} {4}' -f $_.ProcessId, $_.ParentProcessId, " +
  '($_.KernelModeTime + $_.UserModeTime), $_.WorkingSetSize, $(if ($_.CreationDate) { $_.CreationDate.ToFileTimeUtc() } else { 0 }) }';

/** Reads the lines of the query above, whose times are in units of 100 ns. */
export function parseCim(output: string): ProcessEntry[] {
  const entries = output.split(/\r?\n/).flatMap((line) => {
    const [pid, parent, time, memory, started = '0'] = line.trim().split(' ');
    if (!memory) return [];
    const ids = { pid: Number(pid), parent: Number(parent), group: Number(pid) };
    return [
      {
        ...ids,
        cpu: Number(time) / 1e4,
        memory: Number(memory),
        started: Number(started) / 1e4 - WINDOWS_EPOCH,
      },
    ];
  });
  // Windows keeps the id of a parent that has ended, and may give that id to a newer, unrelated process.
  const starts = new Map(entries.map(({ pid, started }) => [pid, started]));
  return entries.map((entry) =>
    (starts.get(entry.parent) ?? -Infinity) > entry.started ? { ...entry, parent: 0 } : entry,
  );
}

function tableFrom(
  program: string,
  args: string[],
  parse: (output: string) => ProcessEntry[],
): ProcessEntry[] {
  const output = tried(() =>
    execFileSync(program, args, {
      encoding: 'utf8',
      env: process.platform === 'win32' ? process.env : { ...process.env, LC_ALL: 'C', TZ: 'UTC' },
      stdio: ['ignore', 'pipe', 'ignore'],
      timeout: LIST_TIMEOUT,
      windowsHide: true,
    }),
  );
  return parse(output ?? '');
}

function askForTable(): ProcessEntry[] {
  if (process.platform !== 'win32') return tableFrom('ps', PS_ARGUMENTS, parsePs);
  const args = ['-NoProfile', '-NonInteractive', '-Command', CIM_QUERY];
  const table = tableFrom('powershell', args, parseCim);
  return table.length > 0 ? table : tableFrom('pwsh', args, parseCim);
}

let restUntil = 0;

/** Every process on the machine. The list is empty when it cannot be had, since a true one has this process. */
export function listProcesses(): ProcessEntry[] {
  if (process.platform === 'linux') return listProc('').flatMap(linuxEntry);
  if (Date.now() < restUntil) return [];
  const table = askForTable();
  if (table.length === 0) restUntil = Date.now() + REST;
  return table;
}

/** The least and the most that `started` can be for a process that we have just started, no earlier than `since`. */
export function birthOf(pid: number, since: number): [number, number] | undefined {
  if (process.platform === 'linux') {
    const [entry] = linuxEntry(String(pid));
    return entry && [entry.started, entry.started];
  }
  const [earlier, later] = CLOCK_ERROR[process.platform === 'win32' ? 'windows' : 'ps'];
  return [since - earlier, Date.now() + later];
}

/**
 * The processes that descend from `root` or share its group. On Linux, `marker` also finds those that left
 * both, as daemons do, by a variable that they inherited.
 */
export function treeOf(table: ProcessEntry[], root: number | undefined, marker?: string): ProcessEntry[] {
  const marked = ({ pid }: ProcessEntry): boolean =>
    marker !== undefined && process.platform === 'linux' && readProc(`${pid}/environ`).includes(marker);
  const tree = new Set(table.filter((entry) => entry.pid === root || entry.group === root || marked(entry)));
  const children = groupBy(table, ({ parent }) => parent);
  for (const entry of tree) for (const child of children.get(entry.pid) ?? []) tree.add(child);
  return [...tree].filter(({ pid }) => pid !== process.pid);
}

export interface Usage {
  /** CPU time in ms: complete, but on Linux only in steps of 10 ms. */
  cpu: number;
  /** CPU time to the nanosecond, but only of the threads that are still alive. */
  fineCpu: number;
  /** The same for the first thread of each process. */
  mainCpu: number;
  /** The same for each thread and for each process, by its id. */
  byThread: Map<string, number>;
  byProcess: Map<string, number>;
  /** How long those threads were ready to run and had to wait for a CPU. */
  waited: number;
  memory: number;
}

export function usageOf(tree: ProcessEntry[]): Usage {
  const threads = tree.flatMap(({ pid }) =>
    listProc(`${pid}/task`).map((id) => ({
      id,
      pid,
      main: Number(id) === pid,
      fields: readProc(`${pid}/task/${id}/schedstat`).split(' '),
    })),
  );
  const total = (field: number, some = threads): number =>
    sum(some.map(({ fields }) => Number(fields[field] ?? 0))) / 1e6;
  const resident = ({ pid, memory }: ProcessEntry): number =>
    memory ?? Number(/^VmRSS:\s*(\d+)/m.exec(readProc(`${pid}/status`))?.[1] ?? 0) * 1024;
  return {
    cpu: sum(tree.map(({ cpu }) => cpu)),
    fineCpu: total(0),
    mainCpu: total(
      0,
      threads.filter(({ main }) => main),
    ),
    byThread: new Map(threads.map(({ id, fields }) => [id, Number(fields[0] ?? 0) / 1e6])),
    byProcess: new Map(
      [...groupBy(threads, ({ pid }) => String(pid))].map(([id, some]) => [id, total(0, some)]),
    ),
    waited: total(1),
    memory: sum(tree.map(resident)),
  };
}

/** `fineCpu` alone, which is quick enough to read before every request. */
export function fineCpuOf(tree: ProcessEntry[]): number {
  const ofThread = (pid: number, id: string): number =>
    Number.parseInt(readProc(`${pid}/task/${id}/schedstat`)) || 0;
  return sum(tree.flatMap(({ pid }) => listProc(`${pid}/task`).map((id) => ofThread(pid, id)))) / 1e6;
}

/** How many files and sockets the processes hold open. Only Linux says. */
export function openFilesOf(tree: ProcessEntry[]): number {
  return sum(tree.map(({ pid }) => listProc(`${pid}/fd`).length));
}
