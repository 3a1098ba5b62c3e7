import { instantiate, type WasmMemory } from '../../../base/web-assembly.ts';
import type { Problem } from '../../problem/problem.ts';
import { endCost } from '../../timing/end-cost.ts';
import { earliestStart } from '../../timing/pass-times.ts';
import { KERNEL_HEX } from './kernel-binary.ts';

type Address = number;

/** What resources/kernel/moves/index.ts exports. */
export interface Kernel {
  memory: WasmMemory;
  allocate(bytes: number): Address;
  bytesInUse(): number;
  beginShop(size: number, familyCount: number, machineCount: number, seed: number): void;
  listsOf(starts: Address, items: Address): Address;
  setKin(
    hasRuns: boolean,
    machinesFor: Address,
    members: Address,
    cheapFamilies: Address,
    rankInFamily: Address,
    dueShare: Address,
    timePrice: number,
  ): void;
  setDraws(distances: Address, allowances: Address, discounts: Address): void;
  /** Tries of each kind at one position. The last two are chances. */
  setMix(
    blocks: number,
    chains: number,
    scans: number,
    crossings: number,
    rebuilds: number,
    reinsertions: number,
  ): void;
  setMachine(
    index: number,
    start: number,
    family: number,
    changeovers: Address,
    hasRules: boolean,
    isPaceKnown: boolean,
    frozen: number,
  ): void;
  setJob(
    machine: number,
    job: number,
    release: number,
    due: number,
    duration: number,
    lateRate: number,
    earlyRate: number,
    family: number,
    isBarred: number,
  ): void;
  best(): Address;
  donor(): Address;
  loadBest(): void;
  graftOntoBest(from: number, to: number): void;
  forgetBest(): void;
  tryAround(machine: number, position: number, temperature: number): void;
  tryAtSeams(temperature: number): void;
  cost(): number;
  bestCost(): number;
  countOn(machine: number): number;
  takeWork(): number;
}

let shared: Kernel | undefined;
let holder: KernelUser | undefined;

/**
 * A process has address space for only about 120 memories of WebAssembly where V8 is sandboxed, as
 * in Electron. So the searches of a thread take turns with one, and each keeps a copy in between.
 */
export class KernelUser {
  private readonly machines: readonly Problem[];
  private copy = new Uint8Array(0);

  constructor(machines: readonly Problem[]) {
    this.machines = machines;
  }

  /** The kernel, as this user last left it. It stays so until another asks for it. */
  get kernel(): Kernel {
    const kernel = (shared ??= KernelUser.start());
    if (holder === this) return kernel;
    const bytes = new Uint8Array(kernel.memory.buffer);
    if (holder) holder.copy = bytes.slice(0, kernel.bytesInUse());
    bytes.set(this.copy);
    this.copy = new Uint8Array(0);
    KernelUser.handTo(this);
    return kernel;
  }

  private static handTo(user: KernelUser): void {
    holder = user;
  }

  private static start(): Kernel {
    const problemOf = (machine: number): Problem => (holder as KernelUser).machines[machine];
    const rules = {
      earliestStart(machine: number, job: number, ready: number): number {
        const problem = problemOf(machine);
        return earliestStart(problem, job, ready, problem.minDuration[job]);
      },
      endCost: (machine: number, job: number, end: number): number =>
        endCost(problemOf(machine), job, end),
    };
    return instantiate(KERNEL_HEX, { rules }) as Kernel;
  }
}
