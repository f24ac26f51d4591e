import { dirname } from 'node:path';
import { GateError } from '../../../../model/errors.ts';
import { listNames } from '../../../../model/format.ts';
import type { Environment } from '../../../../system/environment.ts';

/** Where Go looks for certificates unless `SSL_CERT_DIR` is set. It reads the system's bundle either way. */
const SYSTEM_FOLDERS = '/etc/ssl/certs:/etc/pki/tls/certs';
/** On these Go asks the system, and ignores that variable. */
const ASKS_THE_SYSTEM: Record<string, string> = { darwin: 'macOS', win32: 'Windows' };

interface Trust {
  options: { insecureSkipTLSVerify?: true };
  env: Environment;
}

/**
 * Has k6 take the gateway's certificate, which is in the file `certificate`. k6 can only stop checking for all
 * hosts at once, so it does that only if there are no `others` whose certificates matter.
 */
export function trustFor(certificate: string, others: string[], env: Environment, platform: string): Trust {
  if (others.length === 0) return { options: { insecureSkipTLSVerify: true }, env: {} };
  const system = ASKS_THE_SYSTEM[platform];
  if (system)
    throw new GateError(
      `On ${system}, k6 can only be sent from an \`https\` \`target\` to the server under test by checking no certificates, which would include that of ${listNames(others, 3)}. No load was sent. Start the script's URLs with \`__ENV.BASE_URL\` and remove \`target\`, or run the check on Linux.`,
    );
  return {
    options: {},
    env: { SSL_CERT_DIR: `${dirname(certificate)}:${env.SSL_CERT_DIR || SYSTEM_FOLDERS}` },
  };
}
