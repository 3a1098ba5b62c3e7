import type { CustomSeriesRenderItemReturn } from 'echarts';

export const FONT_SIZE = 11;

type Group = Extract<CustomSeriesRenderItemReturn, { type: 'group' }>;
export type Shape = Group['children'][number];
export type Point = [x: number, y: number];

export interface Pixels {
  left: number;
  right: number;
}

export interface Paint {
  fill?: string;
  stroke?: string;
  lineWidth?: number;
  lineDash?: number[];
  opacity?: number;
}

/** A rectangle centred on the height `middle`, and never too thin to see. */
export function box(
  { left, right }: Pixels,
  middle: number,
  height: number,
  paint: Paint,
  radius = 0,
): Shape {
  const width = Math.max(2.5, right - left);
  const shape = { x: left, y: middle - height / 2, width, height, r: radius };
  return { type: 'rect', shape, style: { fill: 'none', ...paint } };
}

export function line(points: Point[], paint: Paint): Shape {
  return { type: 'polyline', shape: { points }, style: { fill: 'none', ...paint } };
}

export function level({ left, right }: Pixels, y: number, paint: Paint): Shape {
  const points: Point[] = [
    [left, y],
    [right, y],
  ];
  return line(points, paint);
}

export function upright(x: number, top: number, bottom: number, paint: Paint): Shape {
  const points: Point[] = [
    [x, top],
    [x, bottom],
  ];
  return line(points, paint);
}

export function diamond([x, y]: Point, radius: number, paint: Paint): Shape {
  const points: Point[] = [
    [x, y - radius],
    [x + radius, y],
    [x, y + radius],
    [x - radius, y],
  ];
  return { type: 'polygon', shape: { points }, style: paint };
}

/** Points left for a `direction` of −1, and right for 1. */
export function arrowhead([x, y]: Point, direction: number, paint: Paint): Shape {
  const points: Point[] = [
    [x, y],
    [x - 7 * direction, y - 5],
    [x - 7 * direction, y + 5],
  ];
  return { type: 'polygon', shape: { points }, style: paint };
}

/** A box with a stroke from corner to corner, which tells it from a job without its colour. */
export function slashedBox(pixels: Pixels, middle: number, height: number, paint: Paint): Shape[] {
  const slash: Point[] = [
    [pixels.left, middle + height / 2],
    [pixels.right, middle - height / 2],
  ];
  return [box(pixels, middle, height, { fill: paint.fill }), line(slash, { stroke: paint.stroke })];
}

export interface Lettering {
  fill: string;
  fontFamily: string;
  align?: 'left' | 'center' | 'right';
  fontWeight?: number;
  backgroundColor?: string;
  padding?: number[];
  borderRadius?: number;
}

export function caption([x, y]: Point, text: string, lettering: Lettering): Shape {
  const style = { x, y, text, fontSize: FONT_SIZE, verticalAlign: 'middle' } as const;
  return { type: 'text', style: { ...style, ...lettering } };
}
