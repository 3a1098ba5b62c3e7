import type { CustomSeriesRenderItemReturn, EChartsOption } from 'echarts';
import type { Scene } from './scene.ts';
import { box, upright, type Pixels, type Shape } from './shapes.ts';

/** The shapes on a backdrop of non-working time and grid lines, from `top` down to `bottom`. */
export function layerOption(
  scene: Scene,
  { top, bottom }: { top: number; bottom: number },
  shapes: Shape[],
): EChartsOption {
  const { colours, nowX } = scene;
  const children = [
    ...drawBreaks(scene, scene.breaks, (top + bottom) / 2, bottom - top),
    ...scene.ticks.map(({ at }) =>
      upright(Math.round(scene.x(at)) + 0.5, 0, bottom, { stroke: colours.border }),
    ),
    ...(nowX === null
      ? []
      : [upright(nowX, top, bottom, { stroke: colours.accent, lineWidth: 1.5, lineDash: [5, 3] })]),
    ...shapes,
  ];

  const renderItem = (): CustomSeriesRenderItemReturn => ({ type: 'group', children });
  return {
    series: { type: 'custom', coordinateSystem: 'none', silent: true, data: [0], renderItem },
  };
}

export function drawBreaks(
  { colours }: Scene,
  breaks: readonly Pixels[],
  middle: number,
  height: number,
): Shape[] {
  return breaks.map((pause) =>
    box(pause, middle, height, {
      fill: colours.borderStrong,
      opacity: pause.right > pause.left ? 0.2 : 0.7,
    }),
  );
}
