# Your own generating model and your own design, with built-in estimators.
name: own-model
replications: 500
population: { model: module, file: skewed-population.ts, areas: 20, units: 100, skew: 0.5 }
design: { type: module, file: poisson-design.ts, size: 200, measure: x }
targets:
  y: { mean: y }
estimators:
  direct: { type: hajek }
  greg: { type: greg, covariates: [x] }
  eblup: { type: nested-error, covariates: [x] }
baseline: direct
grid:
  population.skew: [0.5, 1]
