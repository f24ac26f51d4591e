import { existsSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Profile as Pprof } from 'pprof-format';
import type { Side } from '../../../../../sides/side.ts';
import { isInside, toPosix } from '../../../../../system/paths.ts';
import {
  calling,
  type Frame,
  GARBAGE,
  ownFrame,
  packageFrame,
  type Sample,
} from '../../../traces/profiles/profile.ts';

export interface PprofSample extends Sample {
  /** It is of a goroutine that waits, and not of one that runs. */
  parked: boolean;
}

const LARGEST = 200e6;
/** Go's own machinery, whose time is its caller's. */
const PLUMBING = /^(runtime|sync|time|internal|syscall)([./]|$)/;
const COLLECTS = /^runtime\.(gcBgMarkWorker|bgsweep|bgscavenge)$/;
const DEPENDENCY = /(^|\/)(vendor|node_modules|pkg\/mod|site-packages)\/|@v\d/;
/** `net/http.(*conn).serve.func1` is of the package `net/http`. */
const GO_NAME = /^((?:[^([]*\/)?[^./]+)\.(.+)$/;

/** Where a source is in the project. A program may have been built elsewhere, or with its paths trimmed. */
function ownFileOf(file: string, isMain: boolean, { root, folder }: Side): string | undefined {
  if (DEPENDENCY.test(file) || file.startsWith('<')) return undefined;
  if (isAbsolute(file) && isInside(root, file)) return toPosix(relative(folder, file));
  const segments = file.split('/');
  // A name alone, such as `server.go`, is too common to tell.
  const tails = segments.map((_, index) => segments.slice(index).join('/')).slice(0, isMain ? undefined : -1);
  const found = tails
    .flatMap((tail) => [join(folder, tail), join(root, tail)])
    .find((path) => existsSync(path));
  return found ? toPosix(relative(folder, resolve(found))) : undefined;
}

function frameOf(name: string, file: string, line: number, side: Side): Frame | undefined {
  if (COLLECTS.test(name)) return GARBAGE;
  const [, owner = '', rest = name] = (/\.(go|s)$/.test(file) && GO_NAME.exec(name)) || [];
  const own = ownFileOf(file, owner === 'main' || !owner, side);
  // Closures are numbered, and the numbers shift.
  if (own) return ownFrame(rest.replace(/(\.(func|gowrap|deferwrap)?\d+)+$|\[.*\]|[(*)]/g, ''), own, line);
  if (!owner) return name ? { name } : undefined;
  return PLUMBING.test(owner) ? undefined : packageFrame(owner);
}

/** The samples of a profile, with the amounts of the first type that matches, or else of its last type. */
export function samplesOf(bytes: Buffer, wanted: RegExp, side: Side): PprofSample[] {
  const profile = Pprof.decode(bytes[0] === 0x1f ? gunzipSync(bytes, { maxOutputLength: LARGEST }) : bytes);
  const text = (index: number | bigint | undefined): string =>
    profile.stringTable.strings[Number(index)] ?? '';
  const types = profile.sampleType.map(({ type }) => text(type));
  if (types.length === 0) throw new Error('It is not a profile.');
  const [column, counts] = [types.findIndex((type) => wanted.test(type)), types.indexOf('samples')];
  const scale = { nanoseconds: 1e-6, microseconds: 1e-3 }[text(profile.sampleType.at(column)?.unit)] ?? 1;
  const functions = new Map(profile.function.map((each) => [Number(each.id), each]));
  // A location lists what was inlined into it, the innermost first.
  const locations = new Map(
    profile.location.map(({ id, line: lines }) => [
      Number(id),
      lines.map(({ functionId, line }) => {
        const { name, filename } = functions.get(Number(functionId)) ?? {};
        return { name: text(name), frame: frameOf(text(name), text(filename), Number(line), side) };
      }),
    ]),
  );
  return profile.sample.flatMap(({ locationId, value }) => {
    const places = locationId.flatMap((id) => locations.get(Number(id)) ?? []);
    // What the profiler itself does is no work of the server's.
    if (places.some(({ name }) => /^(runtime|net\/http)\/pprof\./.test(name))) return [];
    return {
      frames: places.map(({ frame }) => frame).reduceRight(calling, []),
      amount: Number(value.at(column)) * scale,
      count: Number(value[counts] ?? 1),
      parked: places[0]?.name === 'runtime.gopark',
    };
  });
}
