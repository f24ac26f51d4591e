import { asHttp } from '../../model/addresses.ts';
import { formatDuration, quoted } from '../../model/format.ts';
import type { ScriptTraffic } from '../../model/plan.ts';
import type { CheckSettings } from '../read/schema.ts';
import type { SettingsReader } from './settings-reader.ts';

const SCRIPT_TIMEOUT = 15 * 60_000;
/** Neither tool takes a shorter phase. */
const SHORTEST = 1000;
/** What k6 can map: a name or an IPv4 address. */
const HOST = /^[a-z\d]([a-z\d.-]*[a-z\d])?$/i;

function originOf(written: string, reader: SettingsReader): string[] {
  const address = reader.text(['target'], written, 'url');
  const url = URL.parse(asHttp(address));
  if (url && /^https?:$/.test(url.protocol) && HOST.test(url.hostname)) return [url.origin];
  if (!address.includes('${'))
    reader.refuse(
      ['target'],
      'must be the address that is written in the script, such as `https://api.example.com` or `http://localhost:3000`, with a name or an IPv4 address.',
    );
  return [];
}

export function scriptTraffic(
  script: Pick<ScriptTraffic, 'engine' | 'script'>,
  settings: CheckSettings['load'],
  reader: SettingsReader,
): ScriptTraffic {
  const { duration, vus, environment, timeout = SCRIPT_TIMEOUT } = settings;
  const targets = (settings.target ?? []).flatMap((written) => originOf(written, reader));
  const allowedHosts = (settings['allow-hosts'] ?? []).map((host) => host.toLowerCase());
  for (const allowed of allowedHosts) {
    const [, host = allowed, port] = /^(.*):([1-9]\d{0,4})$/.exec(allowed) ?? [];
    const isTarget = (origin: string): boolean => {
      const url = new URL(origin);
      return (
        url.hostname === host && (!port || port === (url.port || (url.protocol === 'https:' ? '443' : '80')))
      );
    };
    if (!HOST.test(host) || Number(port) > 65_535)
      reader.refuse(
        ['allow-hosts'],
        'must hold whole host names, such as `auth.example.com` or `localhost:9000`, with no scheme or `*`.',
      );
    else if (targets.some(isTarget))
      reader.refuse(
        ['allow-hosts'],
        `names ${quoted(allowed)}, which \`target\` keeps all traffic away from. To allow another port of that host, write it as ${quoted(`${host}:PORT`)}.`,
      );
  }
  if (duration !== undefined && duration < SHORTEST) reader.refuse(['duration'], 'must be at least 1 s.');
  if (duration !== undefined && duration >= timeout)
    reader.refuse(
      ['duration'],
      `must be shorter than \`timeout\`, which is ${formatDuration(timeout / 1000)}. Raise \`timeout\`.`,
    );
  const env = reader.env(settings.env, 'script');
  return { ...script, env, timeout, targets, allowedHosts, duration, vus, environment };
}
