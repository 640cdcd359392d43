# Your own estimator in TypeScript, over a grid of its option.
name: shrinkage
replications: 500
population: { file: data/population.csv, area: district }
design: { type: srs, size: 240 }
targets:
  income: { mean: income }
estimators:
  direct: { type: hajek }
  shrunk: { type: module, file: shrinkage.ts }
baseline: direct
grid:
  estimators.shrunk.k: [2, 5, 20]
