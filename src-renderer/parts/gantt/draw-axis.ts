import { clamp } from '../../../src-core/base/clamp.ts';
import type { Scene } from './scene.ts';
import { caption, type Shape } from './shapes.ts';

export const AXIS_HEIGHT = 32;

export function drawAxis(scene: Scene): Shape[] {
  const { colours, range, nowX } = scene;
  const [upper, lower] = [9, AXIS_HEIGHT - 9];
  const lettering = { fill: colours.textMuted, fontFamily: colours.font };
  // The flag for now takes the upper line where that is free, and otherwise a time's place.
  const flagY = scene.ticks.some(({ day }) => day !== '') ? lower : upper;
  const ticks = scene.ticks.filter(({ at }) => at >= range.from);

  const labels = ticks.flatMap(({ at, label, day }, index) => {
    const x = scene.x(at) + 4;
    const end = x + scene.widthOf(label);
    const isUnderFlag = nowX !== null && flagY === lower && x < nowX + 18 && end > nowX - 18;
    const beginsDay = day !== '' && day !== ticks[index - 1]?.day;
    const dayLettering = { ...lettering, fill: colours.text, fontWeight: 600 };
    return [
      end < scene.width && !isUnderFlag && caption([x, lower], label, lettering),
      beginsDay && x + scene.widthOf(day) < scene.width && caption([x, upper], day, dayLettering),
    ].filter((shape) => shape !== false);
  });
  if (nowX === null) return labels;
  const flag = { backgroundColor: colours.accent, padding: [2, 4], borderRadius: 3 };
  const onFlag = { ...lettering, ...flag, fill: colours.onAccent, align: 'center' } as const;
  const halfFlag = scene.widthOf('Now') / 2 + flag.padding[1];
  const flagX = clamp(nowX, halfFlag, scene.width - halfFlag);
  return [...labels, caption([flagX, flagY], 'Now', onFlag)];
}
