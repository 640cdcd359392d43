name: mebfh-bootstrap
description: >-
  The parametric bootstrap MSE of the measurement error bivariate Fay-Herriot predictor, by the number of resamples
  (Burgard, Esteban, Morales and Pérez 2020, Table 4).
replications: 100
population:
  model: area-normal
  areas: 100
  covariates:
    # 1 + √1.2 U(0, 1) and 1 + √2.4 U(0, 1), drawn once
    - { name: x1, uniform: [1, 2.0954451], errorVariance: 0.21 }
    - { name: x2, uniform: [1, 2.5491933], errorVariance: 0.21 }
  responses:
    - { name: y1, intercept: 1, coefficients: { x1: 1 }, variance: 1, samplingVariance: 1 }
    - { name: y2, intercept: 1, coefficients: { x2: 1 }, variance: 1.5, samplingVariance: 1 }
targets:
  y1: { mean: y1 }
  y2: { mean: y2 }
estimators:
  mebfh:
    type: multivariate-fay-herriot
    covariates: { y1: [x1], y2: [x2] }
    measurementError: population
    mse: bootstrap
    resamples: 200
scenarios:
  4E: { population.effectCorrelation: -0.55, population.samplingCorrelation: 0.45, population.errorCorrelation: 0.45 }
  5E: { population.effectCorrelation: 0.05, population.samplingCorrelation: 0.05, population.errorCorrelation: 0.05 }
  6E: { population.effectCorrelation: 0.45, population.samplingCorrelation: -0.35, population.errorCorrelation: -0.35 }
grid:
  estimators.mebfh.resamples: [50, 100, 200, 400]
