// k6's six executors. Each gets its scenario, and a `crew` through which it takes users and runs iterations.
import { setTimeout as sleep } from 'node:timers/promises';
import { msOf, plannedUsers, regularMs } from './options.mjs';

const TICK = 5;

/** Where the stages have got to after these ms. */
function levelAt(start, stages, ms) {
  let [from, left] = [start, ms];
  for (const { duration, target } of stages) {
    if (left < msOf(duration)) return from + ((target - from) * left) / msOf(duration);
    [from, left] = [target, left - msOf(duration)];
  }
  return from;
}

/** `more` says whether a user, by its index and its count so far, is to start another iteration. */
async function loop({ vus }, crew, more) {
  const work = async (_, index) => {
    const user = await crew.take();
    for (let done = 0; crew.isOpen() && more(index, done); done++) await crew.iterate(user);
    crew.give(user);
  };
  await Promise.all(Array.from({ length: vus ?? 1 }, work));
}

async function counted(scenario, crew, total, more) {
  await loop(scenario, crew, more);
  if (crew.started < total) crew.drop(total - crew.started);
}

async function ramping(scenario, crew) {
  const { startVUs, stages, gracefulRampDown } = scenario;
  const [slots, all] = [[], []];
  let wanted = startVUs ?? 1;
  const work = async (slot, index) => {
    slot.user = await crew.take();
    while (crew.isOpen() && index < wanted && !slot.user.interrupted) await crew.iterate(slot.user);
    crew.give(slot.user);
    slots[index] = undefined;
  };
  for (; crew.isOpen(); await sleep(TICK)) {
    // A user comes or goes once the line has reached its number.
    const level = levelAt(startVUs ?? 1, stages, crew.elapsed());
    wanted = level > wanted ? Math.floor(level) : Math.ceil(level);
    for (let index = 0; index < Math.max(wanted, slots.length); index++) {
      const slot = slots[index];
      if (!slot && index < wanted) all.push(work((slots[index] = {}), index));
      if (slot) slot.leaving = index < wanted ? undefined : (slot.leaving ?? crew.elapsed());
      if (crew.elapsed() - slot?.leaving >= msOf(gracefulRampDown, 30_000)) slot.user?.interrupt();
    }
  }
  await Promise.all(all);
}

async function paced(scenario, crew) {
  const { rate, startRate, stages, timeUnit, maxVUs } = scenario;
  const [most, running] = [maxVUs ?? plannedUsers(scenario), new Set()];
  const work = async () => {
    const user = await crew.take();
    await crew.iterate(user);
    crew.give(user);
  };
  // At a constant rate, the first iteration starts at once.
  for (let [due, last] = [stages ? 0 : 1, 0]; crew.isOpen(); await sleep(TICK)) {
    const now = Math.min(crew.elapsed(), regularMs(scenario));
    due +=
      ((now - last) * (rate ?? levelAt(startRate ?? 0, stages, (now + last) / 2))) / msOf(timeUnit, 1000);
    for (last = now; due >= 1; due--) {
      if (running.size >= most) crew.drop(1);
      else {
        const iteration = work().then(() => running.delete(iteration));
        running.add(iteration);
      }
    }
  }
  await Promise.all(running);
}

export const EXECUTORS = {
  'shared-iterations': (scenario, crew) =>
    counted(scenario, crew, scenario.iterations ?? 1, () => crew.started < (scenario.iterations ?? 1)),
  'per-vu-iterations': (scenario, crew) =>
    counted(
      scenario,
      crew,
      (scenario.vus ?? 1) * (scenario.iterations ?? 1),
      (_, done) => done < (scenario.iterations ?? 1),
    ),
  'constant-vus': (scenario, crew) => loop(scenario, crew, () => true),
  'ramping-vus': ramping,
  'constant-arrival-rate': paced,
  'ramping-arrival-rate': paced,
};
