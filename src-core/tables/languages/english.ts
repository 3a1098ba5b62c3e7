import type { Language } from './language.ts';

export const ENGLISH: Language = {
  sureHeaders: {
    id: [
      `job, job id, job no, job nr, job number, job name, job index, job code, task,
        task id, task name, prod order, prod order no, production order, production
        order no, work order, work order no, work order number, wo, wo no,
        manufacturing order, mo, shop order`,
      'order, order id, order no, order nr, order number',
      `name, batch, batch no, lot, lot no, reference, ref, sales order, po, po number`,
      'no, nr, number',
    ],
    release: [
      `release date, release time, release dates, release times, released, ready,
        ready date, ready time, earliest start, earliest start date, not before,
        available, available from, material available`,
      'arrival, arrival date, arrival time',
    ],
    due: [
      `due date, due dates, date due, due on, due by, due at, deadline, needed on,
        needed by, need date, need by, need by date, required by, required date`,
      `due time, due day, delivery date, delivery, promised date, promise date,
        promised, requested date, requested delivery date, ship date, ship by, target
        date`,
    ],
    maxDuration: [
      `maximum duration, normal duration, duration max, p max, max processing time,
        normal time`,
      `duration, durations, processing time, processing times, process time, proc
        time, run time, production time, machine time, machining time, operation time,
        job duration`,
      `hours, minutes, run hours, machine hours, work hours, planned hours, estimated
        hours, est hours, processing, time hours, time h, time minutes, time min, time
        in hours, time in minutes, hrs, std hrs, std hours, standard hours, run hrs,
        est hrs`,
    ],
    minDuration: [
      `minimum duration, shortest, shortest duration, p min, min processing time,
        crash time, crash duration`,
    ],
    speedupCost: ['speedup, compression cost, crash cost, expediting cost'],
    tardinessCost: [
      `late cost, lateness cost, late penalty, lateness penalty, tardiness penalty,
        late fee, tardiness weight, tardiness weights, delay cost, delay penalty`,
      'weight, weights, penalty, penalty cost',
    ],
    earlinessCost: [
      `early cost, early penalty, earliness penalty, earliness weight, earliness
        weights, holding cost, storage cost, inventory cost`,
    ],
    baseCost: ['fixed cost, normal cost'],
    quantity: [
      'qty, order qty, order quantity, planned qty, planned quantity',
      'pieces, pcs, units',
    ],
    rate: ['output rate, run rate, production rate, throughput, speed, output'],
    cycleTime: ['time per piece, time per unit, unit time, takt, takt time'],
    family: [
      'product family, job family, setup family, setup group, changeover group',
      'product group',
    ],
    lockedStart: ['fixed start, pinned start'],
    lockedEnd: ['fixed end, pinned end'],
    minResource: ['least resource, minimum resource'],
    maxResource: ['most resource, maximum resource'],
  },
  headers: {
    percentDone: `% complete, % completed, % done, complete %, completed %, done %, completion %,
      percent complete, percent completed, progress, progress %`,
    id: 'jobs, orders, tasks, id',
    due: 'ex factory, ex factory date, ex works, ex works date, complete by, finish by',
    release: 'material eta, material date, start after',
    maxDuration: 'effort, workload',
    quantity: 'order size, batch size, lot size, job size, volume, count, demand, amount ordered',
    leadTime: 'lead time, delivery time, turnaround, turnaround time, sla days',
    tardinessCost: 'late charge, tardiness',
    missCost: `missed date cost, cost of missing, missed deadline penalty, fixed late
      penalty, one-off penalty, one-time late penalty`,
    latestEnd: 'hard deadline, must end by, must finish by, no later than, drop dead date',
    noPause: `cannot pause, no interruption, uninterruptible, non-interruptible, unbroken,
      no break`,
    cancelled: 'deletion flag, deletion indicator, is cancelled, is canceled',
    finished: 'is done, is completed, is finished',
    rate: 'uph, pph, hourly output, hourly capacity',
    machines: `machines, presses, machine list, compatible machines, compatible machine, eligible
      machines, eligible machine, allowed machines, possible machines, capable machines,
      qualified machines, candidate machines, machine options, machine eligibility,
      assigned machine, machine assigned, work center, work centre, work centers, work
      centres, work center id, work centre id, work center no, work center code,
      workstation, workstations, workstation id, equipment, equipment id, line, production
      line, production lines, resource, resource id, resource name`,
  },
  machineHeaders: {
    machine: 'name, id',
    speed: 'relative speed, speed factor, factor, efficiency',
    hours: 'working hours, shifts, calendar',
    availableFrom: 'available, free from, ready, start',
    initialFamily: 'set up for, current family, family, current setup, initial setup',
  },
  words: {
    job: 'job jobs task wo mo batch lot ticket workorder',
    order: 'order orders ord so po',
    number: 'no nr num number id code ref reference key',
    name: 'name title',
    date: 'date dt datetime timestamp',
    time: 'time times',
    clock: 'oclock',
    duration: 'duration dur length',
    due: 'due deadline promised promise committed commit',
    delivery: 'delivery deliver deliv ship shipping shipment dispatch despatch',
    wanted: `required requested request req reqd need needed wanted target demand desired
      requirement`,
    end: 'end ending finish completion',
    ready: 'release released ready available availability arrival earliest',
    latest: 'latest',
    planned: `planned plan estimated estimate est expected standard std scheduled sched
      basic base budgeted nominal`,
    work: `processing process proc run running runtime production prod produce operation
      op machining manufacturing manufacture mfg make work build assembly`,
    machine: 'machine mc press',
    setup: `setup changeover changeovers makeready preparation prep switch transition
      cleaning`,
    total: 'total overall gross',
    including: 'including incl includes with',
    excluding: 'excluding excl without',
    quantity: 'quantity qty qnty quantities ordered',
    done: 'produced completed finished done made manufactured good',
    remaining: 'remaining remain open outstanding balance left pending',
    rate: 'rate speed capacity throughput output',
    piece: 'pc pcs piece pieces unit units ea each kg tons tonnes m2 litres liters',
    cycle: 'cycle takt',
    product: 'product products item article sku part material model',
    description: 'description desc',
    status: 'status state',
    priority: 'priority prio urgency importance rush rank urgent',
    family: 'family',
    group: 'group category type class',
    tool: 'colour color mould mold tool tooling die recipe',
    customer: 'customer client cust sales buyer sold',
    lead: 'lead',
    created: 'created creation entry entered placed received booked',
    cost: 'cost costs penalty fee',
    late: 'late lateness tardiness tardy delay',
    early: 'early earliness holding storage',
    workdays: 'working business workdays',
    weeks: 'week weeks wk wks',
    from: 'from previous prev predecessor before current source',
    to: 'to next successor after following',
    filler: 'of the by on at in per for and is',
    other: `actual real payment invoice paid price value amount component scrap rejected
      stock idle wait waiting queue down downtime transit start last modified
      updated month months year shift shifts percent % max min score flag slack
      until met`,
  },
  units: {
    seconds: 's sec secs second seconds',
    minutes: 'm min mins minute minutes',
    hours: 'h hr hrs hour hours',
    days: 'd day days',
  },
  statuses: {
    open: `open, new, planned, firm planned, released, confirmed, scheduled, in progress,
      in process, started, not started, ready, waiting, pending, draft, created,
      active, running, queued, to do, wip`,
    finished: `finished, done, complete, completed, closed, shipped, delivered, invoiced,
      fulfilled, dispatched, produced, ended`,
    cancelled: `cancelled, canceled, cancel, void, voided, deleted, withdrawn, rejected,
      aborted, scrapped`,
    held: `on hold, hold, held, blocked, suspended, stopped, paused, frozen, credit hold,
      quality hold`,
  },
  priorities: {
    lowest: 'lowest, very low',
    low: 'low, minor, l',
    normal: `normal, medium, med, mid, standard, regular, routine, average, moderate, not
      urgent, m`,
    high: 'high, major, important, h',
    urgent: 'urgent, very high, rush, hot, expedite, expedited, express, asap',
    critical: 'critical, highest, emergency, very urgent, top, blocker',
  },
  months: `january, february, march, april, may, june, july, august, september, october,
    november, december`,
  noDate: 'tbd, tbc, tba, no date, no due date, no deadline, not set, undated',
  yes: 'yes, y, true, x',
  no: 'no, n, false',
  never: `never, forbidden, prohibited, banned, blocked, impossible, not possible, not
    allowed, not permitted, disallowed, infeasible, infinite, infinity, inf, ∞`,
  totals: `total, totals, grand total, grand totals, subtotal, subtotals, sub total, sub
    totals, sum`,
  weekdays: 'monday tuesday wednesday thursday friday saturday sunday',
};
