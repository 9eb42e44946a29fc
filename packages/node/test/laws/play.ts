// Plays one series on three configs: in memory without the leaf shortcut, with it, and saved.
import { setTimeout } from "node:timers/promises";
import { afterChange, EMPTY_LEDGER } from "./ledger.ts";
import { SOURCE_NAMES } from "./ranges.ts";
import { countReach } from "./reach.ts";
import { demandSameRefusals } from "./rules/agreement.ts";
import { RULES } from "./rules/index.ts";
import { turnShortcutOff } from "./shortcut.ts";
import { Subject, writeAtOnce } from "./subject.ts";

function writeWithoutShortcut(config, changes) {
  turnShortcutOff(config);
  writeAtOnce(config, changes);
}

async function refusalsOf(subjects, act) {
  const refusals = {};
  for (const [name, subject] of Object.entries(subjects)) refusals[name] = await act(subject);
  return refusals;
}

class Game {
  subjects = {};
  ledger = EMPTY_LEDGER;
  /** A source holds data that the schema refuses and that no write overrides. */
  isHeldBack = false;

  constructor(series, { schema, store, count }) {
    Object.assign(this, { series, store, count });
    this.setup = { schema, layers: { ...series.layers }, options: series.options };
    this.hasSource = SOURCE_NAMES.some((name) => series.layers[name]);
  }

  /** Tells whether the layers make a config at all. */
  async start() {
    const { subjects, setup, store } = this;
    subjects.memory = await Subject.start(setup, { write: writeWithoutShortcut });
    subjects.shortcut = await Subject.start(setup);
    subjects.saved = await Subject.start(setup, store);
    demandSameRefusals(await refusalsOf(subjects, ({ refusal }) => refusal));
    if (subjects.memory.refusal) return false;
    for (const subject of Object.values(subjects)) subject.listen(this.series.watched);
    return true;
  }

  async take(step, index) {
    const { subjects, ledger, isHeldBack } = this;
    const before = subjects.memory.config.get();
    const refusal = await this.#perform(step);
    const after = subjects.memory.config.get();
    if (step.changes && !refusal) this.#record(step.changes, before !== after);
    await this.#loadFresh();

    const outcome = { step, refusal, before, after, ledgerBefore: ledger, wasHeldBack: isHeldBack };
    const moment = this.#momentOf(outcome, index);
    countReach(moment);
    for (const rule of RULES) await rule(moment);
    this.previous = moment;
    if (step.restart) this.#carryOnWithFresh();
  }

  async #perform({ changes, reload, data }) {
    for (const subject of Object.values(this.subjects)) subject.forget();
    if (!changes && !reload) return undefined;
    if (reload) this.setup.layers[reload] = data;
    const act = (subject) => (reload ? subject.reload() : subject.write(changes));
    const refusals = await refusalsOf(this.subjects, act);
    demandSameRefusals(refusals);
    // A write that overrides a refused value has one macrotask to let the rest arrive.
    if (this.isHeldBack) await setTimeout(0);
    return refusals.memory;
  }

  #record(changes, hasChanged) {
    const isEffective = hasChanged && changes.length === 1 && !this.isHeldBack;
    for (const change of changes) this.ledger = afterChange(this.ledger, change, isEffective);
  }

  async #loadFresh() {
    await this.fresh?.close();
    this.fresh = await Subject.start(this.setup, this.store);
    this.isHeldBack = this.fresh.refusal !== undefined;
  }

  /** All that a rule may look at. `change` is the step's change, if it has just one. */
  #momentOf(outcome, index) {
    const { series, setup, subjects, fresh, store, ledger, hasSource, isHeldBack } = this;
    const { changes } = outcome.step;
    const isLast = index === series.steps.length - 1;
    return {
      ...outcome,
      ...{ subjects, fresh, store, ledger, hasSource, isHeldBack },
      blueprint: series.blueprint,
      layers: setup.layers,
      change: changes?.length === 1 ? changes[0] : undefined,
      previous: this.previous,
      count: this.count,
      // A read may bring up to date what the shortcut left stale, and so hide a fault.
      readsShortcut: !series.options.isReadSeldom || index % 4 === 3 || isLast,
      loadUnwritten: async () => (await Subject.start(setup)).config?.get(),
    };
  }

  #carryOnWithFresh() {
    // With no source beneath it, a store does not keep which objects were set whole.
    if (this.isHeldBack || !this.hasSource) return;
    [this.subjects.saved, this.fresh] = [this.fresh, this.subjects.saved];
    this.subjects.saved.listen(this.series.watched);
    this.count("restarts");
  }

  async close() {
    for (const subject of [...Object.values(this.subjects), this.fresh]) await subject?.close();
  }
}

/** Gives the first law that the series breaks, as `{ law, detail, stepCount }`. */
export async function play(series, means) {
  const game = new Game(series, means);
  let stepCount = 0;
  try {
    if (!(await game.start())) return undefined;
    for (const step of series.steps) await game.take(step, stepCount++);
  } catch (error) {
    if (error.law) return { law: error.law, detail: error.message, stepCount };
    return { law: `no crash (${error.message})`, detail: error.stack, stepCount };
  } finally {
    await game.close();
  }
}
