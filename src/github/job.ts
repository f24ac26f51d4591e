import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { clearOut, DEFAULT_OUT } from '../commands/outputs.ts';
import { mergeSaved } from '../commands/report.ts';
import { runGate } from '../gate/gate.ts';
import { parseShard } from '../gate/shards.ts';
import { withHistory } from '../judge/creep.ts';
import { recordOf } from '../judge/record.ts';
import { accept, hasFailed } from '../judge/verdict.ts';
import { GateError, messageOf } from '../model/errors.ts';
import { shortCommit } from '../model/format.ts';
import { emptyResult, warningFields, type Result } from '../model/result.ts';
import { namedRule } from '../sides/find-base.ts';
import type { Credentials } from '../source/git.ts';
import { Repository } from '../sides/repository.ts';
import { type Context, takeOver } from '../system/context.ts';
import { untilAborted } from '../system/interruption.ts';
import { toPosix } from '../system/paths.ts';
import { assertOwnDeployment, baseRuleFor, MERGED, whyNotMeasure } from './base-rule.ts';
import { connect, describeRefusal, type Api } from './client.ts';
import type { GitHubEvent } from './event.ts';
import { HistoryBranch } from './history-branch.ts';
import type { Inputs } from './inputs.ts';
import { k6Downloader } from './k6-download.ts';
import { findFollowedPull, findMergedPull, findPull, readPull, type Pull } from './pull-request.ts';

function nothingMeasured(why: string): Result {
  return { ...emptyResult(), verdict: 'warn', ...warningFields([{ type: 'run', message: why }]) };
}

/** The gate as a step of a GitHub job. Only `measure` decides anything: trouble in the rest is a notice. */
export class Job {
  readonly notices: string[] = [];
  readonly out: string;
  readonly #context: Context;
  readonly inputs: Inputs;
  readonly event: GitHubEvent;
  readonly folder: string;
  readonly api: Api | undefined;
  readonly #credentials: Credentials | undefined;
  #pull: Pull | undefined;

  constructor(context: Context, inputs: Inputs, event: GitHubEvent) {
    this.#context = context;
    this.inputs = inputs;
    this.event = event;
    const folder = resolve(context.env.GITHUB_WORKSPACE ?? '.', toPosix(inputs.workingDirectory));
    if (!existsSync(folder) && inputs.mode === 'run') {
      throw new GateError(
        `The \`working-directory\` \`${inputs.workingDirectory}\` does not exist. Is actions/checkout before this step?`,
      );
    }
    this.folder = existsSync(folder) ? realpathSync(folder) : folder;
    this.out = resolve(this.folder, DEFAULT_OUT);
    const { token } = inputs;
    this.api = token ? connect(token, event.apiUrl, event.repository) : undefined;
    this.#credentials = token ? { token, serverUrl: event.serverUrl } : undefined;
  }

  /** Known once `measure` has begun. */
  get pull(): Pull | undefined {
    return this.#pull;
  }

  async #run(signal: AbortSignal): Promise<Result> {
    const { budgets, base, shard, k6Version } = this.inputs;
    await untilAborted(signal, takeOver(this.#context, this.folder));
    clearOut(this.out);
    const pull = await findPull(this.event, this.api);
    // A refusal under a privileged event is for the workflow's author, not for the pull request.
    const nothing = whyNotMeasure(this.event, pull);
    if (nothing) return nothingMeasured(nothing);
    this.#pull = pull;
    await assertOwnDeployment(this.event, pull, () =>
      Repository.around(this.#context, this.folder, this.#credentials),
    );
    const rule = base ? namedRule(base, true) : baseRuleFor(this.event, pull);
    const installers = { k6: k6Downloader(k6Version, this.#context.env.PERF_GATE_K6_MIRROR) };
    const options = {
      folder: this.folder,
      budgets,
      base: rule,
      out: this.out,
      credentials: this.#credentials,
      shard: shard ? parseShard(shard) : undefined,
      isAccepted: (): Promise<boolean> => this.#hasLabel(),
      recorded: this.inputs.history && this.event.onDefaultBranch,
    };
    const result = await runGate({ ...this.#context, installers }, options, signal);
    return {
      ...result,
      commits: { ...result.commits, pullRequest: pull && { number: pull.number, head: pull.head } },
    };
  }

  async #report(): Promise<Result> {
    const [event, api] = [this.event, this.api];
    if (event.payload.pull_request?.merged) return nothingMeasured(MERGED);
    const followed = event.payload.workflow_run;
    const findOwn = async (claimed?: number): Promise<void> => {
      this.#pull = followed
        ? api && (await findFollowedPull(event, api, claimed))
        : await findPull(event, api);
    };
    if (!followed) await findOwn();
    const { results } = this.inputs;
    const result = await mergeSaved(
      resolve(this.#context.env.GITHUB_WORKSPACE ?? '.'),
      results.length > 0 ? results : [DEFAULT_OUT],
      { out: this.out, trusted: !followed, precious: false },
    );
    const { head, pullRequest } = result.commits;
    const measured = pullRequest?.head ?? head;
    const expected = followed?.head_sha ?? this.#pull?.head ?? event.sha;
    // A run that stopped before it found its commit has only its error to tell.
    const ours = measured === expected || (!followed && head === event.sha);
    if (expected && !ours && (head || result.verdict !== 'error')) {
      throw new GateError(
        `The results are of commit ${shortCommit(measured ?? 'none')}, but this run is about ${shortCommit(expected)}.`,
      );
    }
    if (followed) await findOwn(pullRequest?.number);
    if (followed && !this.#pull)
      this.notices.push("No open pull request has this run's commit as its head, so there is no comment.");
    return result;
  }

  measure(signal: AbortSignal): Promise<Result> {
    return this.inputs.mode === 'run' ? this.#run(signal) : this.#report();
  }

  /** Reads the labels live, so that a re-run sees one that was just added. */
  async #hasLabel(): Promise<boolean> {
    const [api, label] = [this.api, this.inputs.acceptLabel];
    if (!label) return false;
    let labels = this.#pull?.labels ?? [];
    try {
      const pull =
        this.#pull ??
        (api && this.event.name === 'push' ? await findMergedPull(api, this.event.sha) : undefined);
      if (api && pull) ({ labels } = await readPull(api, pull.number));
    } catch (error) {
      this.notices.push(`The labels could not be read: ${describeRefusal(error, 'pull-requests: read')}.`);
    }
    return labels.some((name) => name.toLowerCase() === label.toLowerCase());
  }

  async withLabel(result: Result): Promise<Result> {
    return hasFailed(result) && (await this.#hasLabel()) ? accept(result, this.inputs.acceptLabel) : result;
  }

  /** Adds trends and creep warnings. A whole run on the default branch also leaves its record. */
  async withHistory(result: Result): Promise<Result> {
    const { repositoryUrl, onDefaultBranch, sha } = this.event;
    if (!this.inputs.history || result.shard || !result.commits.head || this.event.name === 'workflow_run')
      return result;
    const place = {
      remote: repositoryUrl,
      credentials: this.#credentials,
      name: this.inputs.name,
    };
    let enriched = result;
    try {
      const branch = await HistoryBranch.open(this.#context, place, result.commits.head);
      enriched = withHistory(result, await branch.recent());
      const whole = result.errors.length === 0 && result.rows.some(({ head }) => head !== null);
      if (onDefaultBranch && whole && result.commits.head === sha) await branch.append(recordOf(result));
    } catch (error) {
      this.notices.push(
        `The history could not be ${enriched === result ? 'read' : 'written (that takes `contents: write`)'}: ${messageOf(error)}`,
      );
    }
    return enriched;
  }
}
