import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Result as Lhr } from 'lighthouse';
import { GateError } from '../../model/errors.ts';
import type { PageCheck } from '../../model/plan.ts';
import type { Running } from '../../sides/servers.ts';
import { openedAt } from '../../sides/static-site.ts';
import { urlAt, withLoginAsHeader } from '../../sides/urls.ts';
import type { Selection } from './browser/auditing.ts';
import type { Browser } from './browser/browser.ts';
import type { ShiftingImage } from './browser/in-page/images.ts';
import type { Counts, Visit } from './browser/visit.ts';
import { acceptsAnyCertificate, flagsOf } from './chrome-flags.ts';

/** The ways of loading one check's page in the browser. */
export class Visitor {
  readonly #check: PageCheck;
  readonly #browser: Browser;
  readonly #flags: string[];
  readonly #setup: string | undefined;

  /** `folder` is head's, whose `setup` script serves both sides. */
  constructor(check: PageCheck, browser: Browser, folder: string) {
    this.#check = check;
    this.#browser = browser;
    this.#flags = flagsOf(check);
    this.#setup = check.setup && resolve(folder, check.setup);
    browser.warm(this.#flags);
  }

  get notes(): string[] {
    return [...this.#browser.notes];
  }

  #visit({ url, site, side, databasesFor }: Running): Visit {
    const { path, device, cookies, block, interact, lighthouse: settings } = this.#check;
    const setup = this.#setup;
    if (setup && !existsSync(setup))
      throw new GateError(`The \`setup\` script \`${this.#check.setup}\` does not exist.`);
    const address = withLoginAsHeader(urlAt(url, openedAt(site, path)), this.#check.headers);
    const anyCertificate = acceptsAnyCertificate(this.#check);
    const env = setup ? databasesFor(side.env) : {};
    return {
      ...address,
      env,
      anyCertificate,
      side: side.name,
      device,
      cookies,
      block,
      interact,
      setup,
      settings,
    };
  }

  async count(running: Running, detailed = false): Promise<Counts> {
    return this.#browser.call(this.#flags, 'count', { visit: this.#visit(running), detailed });
  }

  async holdImages(running: Running): Promise<ShiftingImage[]> {
    return this.#browser.call(this.#flags, 'holdImages', this.#visit(running));
  }

  async audit(running: Running, selection: Selection): Promise<Lhr> {
    return this.#browser.call(this.#flags, 'audit', { visit: this.#visit(running), selection });
  }

  async interact(running: Running): Promise<Lhr> {
    return this.#browser.call(this.#flags, 'interact', this.#visit(running));
  }

  /** Lighthouse's own HTML report of a run. */
  report(lhr: Lhr): Promise<string> {
    return this.#browser.call(this.#flags, 'report', lhr);
  }
}
