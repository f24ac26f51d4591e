import type { Environment } from '../../../../system/environment.ts';
import { ownFile } from '../../../../system/own-files.ts';

/** An environment in which Node first loads this file of `dist/`, in each of its threads. */
export function withPreload(env: Environment, name: string): Environment {
  const preload = `--require ${JSON.stringify(ownFile('dist', `${name}.cjs`))}`;
  return { ...env, NODE_OPTIONS: `${preload} ${env.NODE_OPTIONS ?? ''}`.trim() };
}
