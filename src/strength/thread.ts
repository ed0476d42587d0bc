/** Pa on a thread's first turn, which takes `share` of the axial load on its flank of `turnArea`, m². */
export function threadPressure(load: number, turnArea: number, share: number): number {
  return (share * Math.abs(load)) / turnArea;
}
