import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as toolCache from '@actions/tool-cache';
import { GateError, messageOf } from '../model/errors.ts';
import { scratchFolder, type Installer } from '../system/context.ts';
import { within } from '../system/timing.ts';

export const PINNED_K6 = '2.4.0';

const RELEASES = 'https://github.com/grafana/k6/releases/download';
const DOWNLOAD_TIMEOUT = 5 * 60_000;
const SYSTEMS: Record<string, string> = { linux: 'linux', darwin: 'macos', win32: 'windows' };
const ARCHITECTURES: Record<string, string> = { x64: 'amd64', arm64: 'arm64' };

interface K6Asset {
  archive: string;
  folder: string;
  program: string;
}

export function k6Asset(version: string, platform: string, arch: string): K6Asset {
  // Windows has only an x64 build, which Windows on Arm can run.
  const [system, architecture] = [SYSTEMS[platform], platform === 'win32' ? 'amd64' : ARCHITECTURES[arch]];
  if (!system || !architecture) {
    throw new GateError(
      `k6 has no release for ${platform} on ${arch}. Put your own k6 on PATH, or set K6_PATH.`,
    );
  }
  const folder = `k6-v${version}-${system}-${architecture}`;
  const archive = `${folder}.${platform === 'linux' ? 'tar.gz' : 'zip'}`;
  return { archive, folder, program: platform === 'win32' ? 'k6.exe' : 'k6' };
}

async function download(url: string, destination: string): Promise<string> {
  try {
    const file = await within(DOWNLOAD_TIMEOUT, toolCache.downloadTool(url, destination));
    if (file) return file;
    throw new Error('it timed out');
  } catch (error) {
    throw new GateError(
      `Could not download \`${url}\`: ${messageOf(error)}. Check \`k6-version\`, or put k6 on PATH.`,
    );
  }
}

/** Downloads a k6 release into the runner's tool cache, unless it is there, and checks it before use. */
export function k6Downloader(version: string, baseUrl: string | undefined): Installer {
  return async (context): Promise<string> => {
    const { archive, folder, program } = k6Asset(version, process.platform, process.arch);
    const found = toolCache.find('k6', version);
    if (found) return join(found, program);

    const release = `${(baseUrl || RELEASES).replace(/\/+$/, '')}/v${version}`;
    const scratch = scratchFolder(context, 'k6');
    context.log.say(`Downloading k6 ${version}`);
    const sums = await download(`${release}/k6-v${version}-checksums.txt`, join(scratch, 'checksums.txt'));
    const file = await download(`${release}/${archive}`, join(scratch, archive));
    const lines = readFileSync(sums, 'utf8')
      .split('\n')
      .map((line) => line.trim().split(/\s+\*?/));
    const expected = lines.find(([, name]) => name === archive)?.[0]?.toLowerCase();
    const actual = createHash('sha256').update(readFileSync(file)).digest('hex');
    if (actual !== expected) {
      throw new GateError(
        `\`${archive}\` has the checksum ${actual}, but its release lists ${expected ?? 'none'}. It was not run.`,
      );
    }
    const extract = archive.endsWith('.zip') ? toolCache.extractZip : toolCache.extractTar;
    const unpacked = await extract(file, join(scratch, 'unpacked'));
    return join(await toolCache.cacheDir(join(unpacked, folder), 'k6', version), program);
  };
}
