import type { PlanTime } from '../../calendar/plan-time.ts';
import type { Instance } from '../../model/instance.ts';
import { workPieces, type WorkPiece } from '../../model/work-pieces.ts';
import { lengthOnGrid, pointOnGrid, type Scale } from './paper-scale.ts';

/** A clock over the pieces of a timeline. In piece k it reads `base[k] + pace[k] × time`. */
export interface Clock {
  base: number[];
  /** 1, or 0 while the machine works and the scenario's calendar does not. */
  pace: number[];
  /** It always reads the machine's own time. */
  isOwn: boolean;
}

/**
 * A machine's working time on the grid, cut wherever the work pauses or a clock changes its pace.
 * It grows only as far as it is asked. The first piece has no beginning, and the last no end.
 */
export class Timeline {
  readonly ends: number[] = [];
  /** The same, off the grid. */
  readonly planEnds: PlanTime[] = [];
  readonly endsInPause: boolean[] = [];
  readonly late: Clock;
  readonly early: Clock;
  /** An end this little past a piece still counts as within it. */
  readonly grace: number;
  private readonly scale: Scale;
  private readonly source: Iterator<WorkPiece, void>;
  private readonly usualStretch: number;
  private readonly longStretches: { end: number; length: number }[];
  private recent = 0;

  constructor(machine: Instance, scale: Scale, grace: number) {
    const isOwn = !machine.workingTime?.scenario;
    this.early = { base: [], pace: [], isOwn };
    this.late = { base: [], pace: [], isOwn: isOwn && machine.lateness === 'working' };
    this.grace = grace;
    this.scale = scale;
    this.source = workPieces(machine);
    const { usual = Infinity, rare = [] } = machine.workingTime?.longestStretches() ?? {};
    this.usualStretch = lengthOnGrid(scale, usual);
    this.longStretches = rare.map(({ start, end }) => ({
      end: pointOnGrid(scale, end),
      length: lengthOnGrid(scale, end - start),
    }));
    this.grow();
  }

  /** The piece in which a job ends, if it ends at `time`. */
  pieceOfEnd(time: number): number {
    const { ends } = this;
    const within = time - this.grace;
    let piece = this.recent;
    if (within <= ends[piece] && (piece === 0 || within > ends[piece - 1])) return piece;
    while (ends[ends.length - 1] < within) this.grow();
    piece = 0;
    for (let high = ends.length - 1; piece < high;) {
      const middle = (piece + high) >> 1;
      if (ends[middle] < within) piece = middle + 1;
      else high = middle;
    }
    return (this.recent = piece);
  }

  read(clock: Clock, end: number): number {
    if (clock.isOwn) return end;
    const piece = this.pieceOfEnd(end);
    return clock.base[piece] + clock.pace[piece] * end;
  }

  /** The first pause after `time`, looking no further than `until`. Else infinite. */
  pauseAfter(time: number, until: number): number {
    const { ends, endsInPause } = this;
    for (let piece = this.pieceOfEnd(time + this.grace); ; piece++) {
      if (piece === ends.length) this.grow();
      if (endsInPause[piece] && ends[piece] > time) return ends[piece];
      if (ends[piece] >= until) return Infinity;
    }
  }

  /** The piece that ends in the last pause which a job ending at `time` lies after, or −1. */
  pieceOfPauseBefore(time: number): number {
    let piece = this.pieceOfEnd(time) - 1;
    while (piece >= 0 && !this.endsInPause[piece]) piece--;
    return piece;
  }

  pauseBefore(time: number): number {
    const piece = this.pieceOfPauseBefore(time);
    return piece < 0 ? -Infinity : this.ends[piece];
  }

  /** No unbroken stretch of work that ends after `time` is longer. */
  longestStretchAfter(time: number): number {
    let longest = this.usualStretch;
    for (const { end, length } of this.longStretches)
      if (end > time && length > longest) longest = length;
    return longest + this.grace + 1;
  }

  private grow(): void {
    const { value: piece, done } = this.source.next();
    const end = done ? Infinity : pointOnGrid(this.scale, piece.end);
    for (const name of ['late', 'early'] as const) {
      const { base, pace } = this[name];
      if (done) {
        // A plan that gets this far is refused when its dates are written.
        const last = base.length - 1;
        base.push(last < 0 ? 0 : base[last] + (pace[last] - 1) * this.ends[last]);
        pace.push(1);
      } else {
        const { reading, isRunning } = piece[name];
        base.push(pointOnGrid(this.scale, reading) - (isRunning ? end : 0));
        pace.push(isRunning ? 1 : 0);
      }
    }
    this.ends.push(end);
    this.planEnds.push(done ? Infinity : piece.end);
    this.endsInPause.push(!done && piece.endsInPause);
  }
}
