/** log x! for real x ≥ 0, by Stirling's series from 20 on. */
export function logFactorial(x: number): number {
  let [n, product] = [x, 1];
  while (n < 20) product *= ++n;
  const square = 1 / (n * n);
  const series = (1 / 12 - square * (1 / 360 - square * (1 / 1260 - square / 1680))) / n;
  return (n + 0.5) * Math.log(n) - n + 0.5 * Math.log(2 * Math.PI) + series - Math.log(product);
}

export function logChoose(n: number, k: number): number {
  return k <= 0 || k >= n ? 0 : logFactorial(n) - logFactorial(k) - logFactorial(n - k);
}
