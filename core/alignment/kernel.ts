import binary from '#kernels/alignment';
import { Kernel } from '../kernel.ts';

/** Where an array or a record lies in the kernel's memory. */
export type Address = number;

/** The sizes of the numbers that the kernel's arrays hold. */
export const BYTES = { integer: 4, float: 4, double: 8, vector: 16 } as const;

/** kernels/alignment says what each takes. All their parameters are numbers. */
type Functions = Record<'numberRow' | 'sumRow' | 'emitRow', (...parameters: number[]) => number> &
  Record<
    'countCognates' | 'swapRows' | 'estimateRow' | 'inferBatch' | 'countBatch' | 'linkBatch',
    (...parameters: number[]) => void
  >;

export const kernel = new Kernel<Functions>(binary);

/** Lays out an object of one of the kernel's classes, whose fields must come in the same order. */
export function record(fields: Record<string, number>): Address {
  return kernel.copyIn(Uint32Array.from(Object.values(fields)));
}
