name: bootstrap-variance-reduction
description: >-
  How near the Fay-Herriot bootstrap MSE comes to its limit in 200 resamples, plainly, with a Latin hypercube and with
  four control variates (Burgard, thesis, chapter 4).
replications: 100
population:
  model: area-normal
  areas: 15
  covariates:
    - { name: x1, normal: { mean: 20, variance: 5 } }
    - { name: x2, normal: { mean: 10, variance: 3 } }
  responses:
    # The thesis gives no coefficients. No error depends on them.
    - { name: y, coefficients: { x1: 1, x2: 1 }, variance: 5, samplingVariance: { uniform: [3, 7] } }
  fixed: [covariates, effects]
targets:
  y: { mean: y }
estimators:
  plain: { type: fay-herriot, covariates: [x1, x2], mse: bootstrap }
  latin-hypercube: { type: fay-herriot, covariates: [x1, x2], mse: bootstrap, draws: latin-hypercube }
  g1: { type: fay-herriot, covariates: [x1, x2], mse: bootstrap, controlVariate: g1 }
  g2: { type: fay-herriot, covariates: [x1, x2], mse: bootstrap, controlVariate: g2 }
  g3: { type: fay-herriot, covariates: [x1, x2], mse: bootstrap, controlVariate: g3 }
  g4: { type: fay-herriot, covariates: [x1, x2], mse: bootstrap, controlVariate: g4 }
  converged: { type: fay-herriot, covariates: [x1, x2], mse: bootstrap, controlVariate: g2, resamples: 4000 }
keep: replicates
scenarios:
  population-1:
    population.areas: 15
    population.responses.0.variance: 5
    population.responses.0.samplingVariance: { uniform: [3, 7] }
  population-2:
    population.areas: 40
    population.responses.0.variance: 5
    population.responses.0.samplingVariance: { uniform: [3, 7] }
  population-3:
    population.areas: 100
    population.responses.0.variance: 5
    population.responses.0.samplingVariance: { uniform: [3, 7] }
  population-4:
    population.areas: 15
    population.responses.0.variance: 15
    population.responses.0.samplingVariance: { uniform: [0.01, 0.1] }
  population-5:
    population.areas: 40
    population.responses.0.variance: 15
    population.responses.0.samplingVariance: { uniform: [0.01, 0.1] }
  population-6:
    population.areas: 100
    population.responses.0.variance: 15
    population.responses.0.samplingVariance: { uniform: [0.01, 0.1] }
  population-7:
    population.areas: 15
    population.responses.0.variance: 0.1
    population.responses.0.samplingVariance: { uniform: [3, 7] }
  population-8:
    population.areas: 40
    population.responses.0.variance: 0.1
    population.responses.0.samplingVariance: { uniform: [3, 7] }
  population-9:
    population.areas: 100
    population.responses.0.variance: 0.1
    population.responses.0.samplingVariance: { uniform: [3, 7] }
  population-10:
    population.areas: 15
    population.responses.0.variance: 5
    population.responses.0.samplingVariance: { uniform: [0.1, 7] }
  population-11:
    population.areas: 40
    population.responses.0.variance: 5
    population.responses.0.samplingVariance: { uniform: [0.1, 7] }
  population-12:
    population.areas: 100
    population.responses.0.variance: 5
    population.responses.0.samplingVariance: { uniform: [0.1, 7] }
